// Types for the tags in React 19's JSX. Bring them in with: import type {} from 'lna-elements/react';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { EventName, EventOf, Inputs, Tag } from './inputs.js';

type Props<Name extends Tag> = Inputs<Name> &
  Omit<
    DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Name]>, HTMLElementTagNameMap[Name]>,
    keyof Inputs<Name>
  > & {
    [Type in EventName as `on${Type}`]?: (event: EventOf<Name, Type>) => void;
  };

type Elements = { [Name in Tag]: Props<Name> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
