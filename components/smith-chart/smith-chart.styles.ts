import { css } from 'lit';

export const styles = css`
  .placeholder {
    height: 40em;
  }
  .layout {
    display: grid;
    gap: 0.8em 2em;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
  }
  .smith {
    width: 100%;
    max-width: var(--lna-chart-size, 40em);
    margin-inline: auto;
  }
  .chart-title:empty {
    display: none;
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: 0.7em;
  }
  .subject {
    padding-bottom: 0.25em;
    font-weight: 600;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .subject.muted {
    font-weight: normal;
  }
  .readouts {
    --columns: 2;
  }
  /* Here the reason for a dash stands beside it. */
  .readout {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    white-space: nowrap;
  }
  .readout dt {
    grid-column: 1 / 3;
  }
  .readout .note {
    height: auto;
    line-height: 1;
  }
  .readout .note:not(:empty) {
    padding-left: 0.4em;
  }
  .settings .field {
    width: 7em;
  }

  @container (min-width: 44em) {
    .layout {
      grid-template-columns: minmax(0, 1fr) 19.5em;
    }
  }
`;
