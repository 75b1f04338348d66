import { css, unsafeCSS } from 'lit';
import uplotStyles from 'uplot/dist/uPlot.min.css';

export const plotStyles = css`
  ${unsafeCSS(uplotStyles)}
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--plot-width, 15em)), 1fr));
    gap: 0.6em 1.2em;
  }
  .plot {
    min-width: 0;
    break-inside: avoid;
  }
  .plot figcaption {
    display: flex;
    justify-content: space-between;
    gap: 0.5em;
    white-space: nowrap;
  }
  .plot figcaption .muted {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .plot-area {
    height: 11.5em;
    overflow: hidden;
    contain: inline-size;
  }
  .for-print {
    display: none;
    width: 100%;
  }
  @media print {
    .plot-area:has(.for-print) {
      height: auto;
    }
    .plot-area:has(.for-print) .uplot {
      display: none;
    }
    .for-print {
      display: block;
    }
  }
  .uplot {
    font-family: inherit;
  }
  .u-hz .u-cursor-x {
    border-right: 1px solid var(--muted);
  }
`;
