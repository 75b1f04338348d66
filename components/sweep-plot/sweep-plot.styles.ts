import { css } from 'lit';

export const styles = css`
  .placeholder {
    height: 28em;
  }
  .surface {
    --plot-width: 100%;
    --height: 19em;
    border-radius: 2px;
  }
  .surface.stacked-plots {
    --height: 13em;
  }
  .surface:focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  .plots {
    row-gap: 1em;
  }
  .plot-area {
    height: var(--lna-plot-height, var(--height));
    user-select: none;
  }
  .u-over {
    touch-action: pan-y pinch-zoom;
  }
  .editable .u-over {
    cursor: crosshair;
    touch-action: pan-y;
  }
  /* Each reading has its room, so that the page holds still as the cursor moves. */
  .plot-legend {
    justify-content: start;
    padding-left: 42px;
  }
  .reading {
    flex: none;
    width: 5.6em;
    font-weight: 600;
    white-space: nowrap;
  }
  li:has(.spread) .reading {
    width: 10.5em;
  }
  .empty {
    padding: 3em 1em;
    border: 1px dashed var(--rule);
    text-align: center;
  }
  .verdict .message.bad {
    padding-block: 0.1em;
    background: none;
  }
  .outcome {
    color: var(--tone);
    font-weight: 600;
  }
  tbody th {
    white-space: normal;
    min-width: 7em;
  }
  .band {
    display: inline-block;
    white-space: nowrap;
  }
  .units .scroller {
    max-height: 22em;
  }
  .units table {
    max-width: none;
  }
  .units thead th {
    white-space: normal;
  }
  .units th button {
    min-height: 1.7em;
    padding-block: 0;
    white-space: nowrap;
  }
  @container (max-width: 30em) {
    .surface {
      --height: 14em;
    }
    .plot-legend {
      padding-left: 0;
    }
  }
  @media print {
    .plot-area:has(.for-print) {
      height: auto;
    }
    .units .scroller {
      max-height: none;
    }
  }
`;
