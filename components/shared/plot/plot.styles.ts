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
  .plot-legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1em;
  }
  .plot-legend span {
    color: var(--muted);
  }
  .plot-legend li {
    display: flex;
    align-items: center;
    gap: 0.35em;
    overflow-wrap: anywhere;
  }
  .plot-legend svg {
    width: 26px;
    flex: none;
    stroke-width: 1.75;
  }
  .plot-legend .spread {
    opacity: 0.2;
  }
  .plot-legend .no-spread {
    display: none;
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
