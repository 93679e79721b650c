import type { Item } from './pretixCatalogue';

// An order is a flat list of positions, some of which hang under another by `addon_to`. Those are a
// person's add-ons, such as a workshop, or people themselves, such as the members of a team pack.

interface OrderPosition {
  id: string;
  item: string;
  addon_to?: string | null;
  canceled?: boolean;
  attendee_name?: string | null;
}

export interface Person<Position> {
  position: Position;
  /** The product that they are a member of, such as a table, which admits nobody itself. */
  pack?: Position;
  addOns: Position[];
}

const isSameName = (a: OrderPosition, b: OrderPosition): boolean =>
  Boolean(a.attendee_name) && a.attendee_name?.toLowerCase() === b.attendee_name?.toLowerCase();

/** The people among a position and those that hang under it. */
function peopleIn<Position extends OrderPosition>(
  parent: Position,
  children: Position[],
  items: Item[],
): Person<Position>[] {
  const admits = ({ item }: Position): boolean | undefined =>
    items.find(({ id }) => id === item)?.admission;
  const isPack = admits(parent) === false && children.some(admits);
  // Goods are products that admit nobody, such as a T-shirt bought on its own.
  const isGoods =
    admits(parent) === false && !parent.attendee_name && items.some(({ admission }) => admission);
  const people: Person<Position>[] = isPack || isGoods ? [] : [{ position: parent, addOns: [] }];
  const unnamed: Position[] = [];

  // Admissions come first, so that a member is there before the add-ons in their name.
  for (const child of children.toSorted((a, b) => Number(!admits(a)) - Number(!admits(b)))) {
    // Two seats of one kind are two people, even if the buyer has put one name on both.
    const owner = people.find(
      ({ position }) =>
        isSameName(position, child) &&
        (position === parent || (position.item !== child.item && !position.canceled)),
    );
    if (owner) owner.addOns.push(child);
    else if (child.attendee_name || (isPack && admits(child)))
      people.push({ position: child, pack: isPack ? parent : undefined, addOns: [] });
    else unnamed.push(child);
  }

  // pretix does not say whose a pack's other add-ons are, so each product is dealt out in turn.
  const takers = people.filter(({ position }) =>
    isPack ? !position.canceled : position === parent,
  );
  const dealt = new Map<string, number>();
  for (const addOn of unnamed.filter(({ canceled }) => !canceled)) {
    const count = dealt.get(addOn.item) ?? 0;
    takers[count % takers.length]?.addOns.push(addOn);
    dealt.set(addOn.item, count + 1);
  }
  return people;
}

export const peopleAmong = <Position extends OrderPosition>(
  positions: Position[],
  items: Item[],
): Person<Position>[] =>
  positions
    .filter(({ addon_to }) => !addon_to)
    .flatMap((parent) =>
      peopleIn(
        parent,
        positions.filter(({ addon_to }) => addon_to === parent.id),
        items,
      ),
    );
