import { css } from 'lit';

const SIDE_BY_SIDE = css`
  grid-template: auto auto / repeat(2, minmax(0, 1fr));
  grid-auto-flow: column;
  .chart.load {
    grid-area: 1 / 2;
  }
`;

export const circlesStyles = css`
  .planes {
    display: grid;
    gap: 0.6em 2em;
    grid-template-columns: minmax(0, 1fr);
  }
  .chart {
    width: 100%;
    max-width: var(--lna-chart-size, 40em);
    margin-inline: auto;
  }
  .termination {
    display: flex;
    flex-direction: column;
    gap: 0.45em;
  }
  .termination.figure {
    flex-flow: row wrap;
    justify-content: center;
    gap: 0 1.5em;
  }
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
    gap: 0.7em;
  }
  .pair label > span {
    min-width: 1.2em;
  }
  .pair > .muted {
    padding-top: 0.3em;
  }
  @container (max-width: 25em) {
    .pair {
      grid-template-columns: minmax(0, 1fr);
      gap: 0.35em;
    }
  }
  @media print {
    .planes.showing-both {
      ${SIDE_BY_SIDE}
    }
  }
  @container (min-width: 44em) {
    .planes.showing-both {
      ${SIDE_BY_SIDE}
    }
  }

  .tint {
    fill: var(--danger);
    fill-opacity: 0.09;
  }
  .allowed {
    fill: var(--good);
    fill-opacity: 0.2;
    stroke: var(--good);
    stroke-width: 0.9;
    stroke-linejoin: round;
  }
  .hatch {
    fill: none;
    stroke: var(--danger);
    stroke-width: 0.7;
    stroke-opacity: 0.45;
  }
  .edge {
    fill: none;
    stroke: var(--danger);
    stroke-width: 1.2;
  }
  .faint .tint {
    fill-opacity: 0.055;
  }
  .dark .tint {
    fill-opacity: 0.16;
  }
  .dark .faint .tint {
    fill-opacity: 0.11;
  }
  .faint .edge {
    stroke-width: 0.8;
    stroke-dasharray: 2 2.5;
  }

  .label.of-region {
    font-style: italic;
  }
`;
