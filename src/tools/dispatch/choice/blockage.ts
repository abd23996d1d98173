/**
 * Why a branch of the search failed: it fails again whenever all of these people are taken, and each of
 * these regions has at most this much room left.
 */
export class Blockage {
  readonly people = new Set<number>();
  readonly rooms = new Map<number, number>();

  get size(): number {
    return this.people.size + this.rooms.size;
  }

  limitRoom(region: number, room: number): void {
    if (room < (this.rooms.get(region) ?? Infinity)) this.rooms.set(region, room);
  }

  /** Adds the blockage of a branch, less what the team that opened the branch brought about itself. */
  include(branch: Blockage, team?: { region: number; size: number; people: number[] }): void {
    for (const person of branch.people) if (!team?.people.includes(person)) this.people.add(person);
    for (const [region, room] of branch.rooms)
      this.limitRoom(region, region === team?.region ? room + team.size : room);
  }

  holds(taken: Uint8Array, rooms: number[]): boolean {
    for (const [region, room] of this.rooms) if (rooms[region]! > room) return false;
    for (const person of this.people) if (!taken[person]) return false;
    return true;
  }
}
