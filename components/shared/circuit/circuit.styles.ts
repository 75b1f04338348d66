import { css } from 'lit';

export const circuitStyles = css`
  .title {
    flex-basis: 14em;
  }
  .drawing .name {
    fill: var(--muted);
  }
  .drawing .size {
    fill: var(--muted);
    font-size: 11px;
  }
  .drawing .flawed {
    fill: var(--danger);
    font-weight: 600;
  }
  .drawing .dot {
    fill: currentColor;
  }
  .drawing .body {
    stroke-width: 0.8;
  }
  .layout .metal {
    fill: color-mix(in srgb, var(--gain) 72%, var(--paper));
  }
  .part[role] {
    cursor: pointer;
    outline: none;
  }
  .part .target {
    fill: transparent;
  }
  .part:hover .target {
    fill: color-mix(in srgb, currentColor 6%, transparent);
  }
  .part[aria-pressed='true'] .target {
    fill: color-mix(in srgb, var(--accent) 13%, transparent);
    stroke: var(--accent);
    stroke-width: 0.7;
  }
  .part:focus-visible .target {
    stroke: var(--accent);
    stroke-width: 2;
  }

  select.menu {
    width: 9.5em;
    font-size: 0.9em;
    background: transparent;
    cursor: pointer;
  }
  option {
    background: var(--paper);
  }
  .editor {
    display: grid;
    gap: 0.5em;
    padding: 0.6em 0.75em;
    border-radius: var(--lna-radius, 4px);
    background: color-mix(in srgb, var(--accent) 6%, transparent);
  }
  .item {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 0.2em 0.8em;
  }
  .item > p {
    padding-top: 0.3em;
    white-space: nowrap;
  }
  .item strong {
    font-weight: 600;
  }
  .item > .icons {
    grid-area: 1 / -2;
  }
  .item-fields {
    grid-column: 1 / -1;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 16em), 1fr));
    gap: 0.4em 1.2em;
  }
  .tuned,
  .minor {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: start;
    gap: 0.8em;
  }
  .minor {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
  .model {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.4em 0.8em;
  }
  .part-note {
    grid-column: 1 / -1;
  }
  .stock-report > div {
    flex: 1 1 16em;
    overflow-wrap: anywhere;
  }
  .model .field {
    flex: 1 1 6.5em;
    min-width: 0;
  }
  .tuned input[type='range'] {
    height: 2em;
    min-width: 0;
    accent-color: var(--accent);
  }
  @container (min-width: 46em) {
    .item {
      grid-template-columns: 8.5em minmax(0, 1fr) auto;
    }
    .item-fields {
      grid-column: 2;
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
  }

  .fields.materials,
  .fields.compact {
    grid-template-columns: repeat(auto-fill, minmax(min(8em, 45%), 1fr));
  }
  .fields .stacked {
    gap: 0.1em;
  }
  .fields select {
    border-color: color-mix(in srgb, var(--muted) 65%, transparent);
  }
  .parts-list td:nth-child(2) {
    text-align: left;
    white-space: normal;
  }
  /* A file's name may be long. */
  .parts-list td:nth-child(3) {
    max-width: 16em;
    min-width: 6em;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .parts-list th:nth-child(2) {
    text-align: left;
  }

  .matches {
    display: flex;
    flex-direction: column;
    gap: 0.45em;
    min-width: 0;
  }
  .match-rows {
    max-height: 26em;
    overflow: auto;
    border-block: 1.5px solid var(--muted);
    scroll-padding-top: 3em;
  }
  .match-rows table {
    max-width: none;
    border: 0;
  }
  .match-rows thead th {
    position: sticky;
    top: 0;
    background: var(--paper);
    box-shadow: 0 1px var(--rule);
    border: 0;
  }
  .match-rows tr > :last-child {
    padding-right: 0.5em;
  }
  .match-rows tbody th {
    padding: 0;
    white-space: normal;
  }
  .match-rows label {
    display: flex;
    align-items: baseline;
    gap: 0.5em;
    padding: 0.25em 0.3em;
    cursor: pointer;
  }
  .match-rows input {
    flex: none;
    accent-color: var(--accent);
  }
  .match-rows tbody tr + tr {
    border-top: 1px solid color-mix(in srgb, var(--rule) 50%, transparent);
  }
  .match-rows .chosen {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }
  .values {
    display: block;
  }
  .values > span {
    display: inline-block;
  }
  .values > span:not(:last-child)::after {
    content: ';';
  }
  @media print {
    .match-rows {
      max-height: none;
    }
    .part .target {
      display: none;
    }
  }
`;
