import 'lna-elements';
import type {} from 'lna-elements/react';
import type {} from 'lna-elements/vue';
import { useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';
import Budget from './Budget.vue';

function Workbench(): ReactNode {
  const [frequency, setFrequency] = useState(4e9);
  const [nfDb, setNfDb] = useState<number>();
  return (
    <>
      <button onClick={() => setFrequency(8e9)}>Retune</button>
      <output>{nfDb?.toFixed(2)}</output>
      <noise-circles
        id="lna"
        src="/demo/data/phemt-3V-30mA.s2p"
        frequency={frequency}
        gamma-l="0"
        onlna-result={({ detail }) => setNfDb(detail.point.nfDb)}
      />
    </>
  );
}

// @ts-expect-error A frequency is a number or text.
export const mistake = <noise-circles frequency={[4]} />;

createRoot(document.querySelector('#react') as Element).render(<Workbench />);
createApp(Budget).mount('#vue');
