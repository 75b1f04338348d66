// A stage's name is the only sign of what it is for.

export function isMixer(name = ''): boolean {
  return /mix|(up|down)\W?conver/i.test(name);
}

export function isFilter(name = ''): boolean {
  return /filter|[blh]pf|saw|[dt]i?u?plex|preselect/i.test(name);
}

/** Whether it is named as a part that has no gain. */
export function isPassivePart(name = ''): boolean {
  return (
    (isFilter(name) || /cable|coax|attenuator|\bpad\b|switch|splitter/i.test(name)) && !/amp|lna|activ/i.test(name)
  );
}
