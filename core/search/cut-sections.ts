import { dcOhms } from '../circuits/dc-paths.js';
import { isShunt, isTransistor, type Ladder } from '../circuits/parts.js';

/** Into matches and stages. A stage reaches out to its DC blocks, and a block that two share goes with the first. */
export function cutAtBlocks(ladder: Ladder): Ladder[] {
  const isBlock = (index: number): boolean => !isShunt(ladder[index]) && dcOhms(ladder[index]) === Infinity;
  const sections: Ladder[] = [];
  let taken = 0;
  ladder.forEach((part, index) => {
    if (!isTransistor(part)) return;
    let first = index;
    let last = index;
    while (first > taken && !isBlock(first)) first--;
    while (last < ladder.length - 1 && !isBlock(last)) last++;
    sections.push(ladder.slice(taken, first), ladder.slice(first, last + 1));
    taken = last + 1;
  });
  return [...sections, ladder.slice(taken)];
}

/** Into sections of the same lengths as the given ones. */
export function cutLike(sections: Ladder[], ladder: Ladder): Ladder[] {
  const rest = [...ladder];
  return sections.map(({ length }) => rest.splice(0, length));
}
