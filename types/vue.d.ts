// Types for the tags in Vue's templates. Bring them in with: import type {} from 'lna-elements/vue';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { EventName, EventOf, Inputs, Tag } from './inputs.js';

type Handlers<Name extends Tag> = {
  [Type in EventName as Type extends `lna-${infer Rest}` ? `onLna${Capitalize<Rest>}` : never]?: (
    event: EventOf<Name, Type>,
  ) => void;
};

type Elements = {
  [Name in Tag]: new () => HTMLElementTagNameMap[Name] & {
    $props: Inputs<Name> & Handlers<Name> & Omit<HTMLAttributes, keyof Inputs<Name>> & PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
