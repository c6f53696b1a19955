import type { Millis } from "../vocabulary.ts";

/** An item's place in the queue's tables, for as long as it is queued. */
export type Ticket = number;

const FAN_OUT = 4;

/**
 * Items in order of time, and those of one time in order of arrival. The usual priority queues promise
 * neither that nor removal, and most timers here are cancelled. The heap holds only numbers, so sifting
 * it touches none of the items.
 */
export class TimerQueue<Item> {
  private size = 0;
  private arrivals = 0;
  // By place in the heap. The tickets that are not in use lie beyond its end.
  private readonly times: Millis[] = [];
  private readonly tickets: Ticket[] = [];
  // By ticket.
  private readonly items: (Item | null)[] = [];
  private readonly places: number[] = [];
  private readonly turns: number[] = [];

  /** When the first item is due, or Infinity. */
  get next(): Millis {
    return this.size > 0 ? (this.times[0] as Millis) : Number.POSITIVE_INFINITY;
  }

  get first(): Item {
    return this.items[this.tickets[0] as Ticket] as Item;
  }

  add(item: Item, time: Millis): Ticket {
    const place = this.size++;
    if (place === this.tickets.length) this.put(place, place, time);
    const ticket = this.tickets[place] as Ticket;
    this.items[ticket] = item;
    this.turns[ticket] = this.arrivals++;
    this.put(this.rise(place, ticket, time), ticket, time);
    return ticket;
  }

  remove(ticket: Ticket): void {
    const gap = this.places[ticket] as number;
    const end = --this.size;
    this.items[ticket] = null;
    if (gap === end) return;
    const last = this.tickets[end] as Ticket;
    const time = this.times[end] as Millis;
    this.tickets[end] = ticket;
    this.put(this.rise(this.sink(gap), last, time), last, time);
  }

  /** Moves a gap up to where this ticket belongs. */
  private rise(gap: number, ticket: Ticket, time: Millis): number {
    let place = gap;
    while (place > 0) {
      const parent = ((place - 1) / FAN_OUT) | 0;
      if (this.precedes(parent, ticket, time)) break;
      this.move(parent, place);
      place = parent;
    }
    return place;
  }

  /** Moves a gap down to the bottom, filling it each time with its earliest child. */
  private sink(gap: number): number {
    const { times, tickets, size } = this;
    let place = gap;
    for (let child = place * FAN_OUT + 1; child < size; child = place * FAN_OUT + 1) {
      const end = Math.min(child + FAN_OUT, size);
      for (let other = child + 1; other < end; other++) {
        if (this.precedes(other, tickets[child] as Ticket, times[child] as Millis)) child = other;
      }
      this.move(child, place);
      place = child;
    }
    return place;
  }

  private precedes(place: number, ticket: Ticket, time: Millis): boolean {
    const own = this.times[place] as Millis;
    if (own !== time) return own < time;
    return (this.turns[this.tickets[place] as Ticket] as number) < (this.turns[ticket] as number);
  }

  private move(from: number, to: number): void {
    this.put(to, this.tickets[from] as Ticket, this.times[from] as Millis);
  }

  private put(place: number, ticket: Ticket, time: Millis): void {
    this.times[place] = time;
    this.tickets[place] = ticket;
    this.places[ticket] = place;
  }
}
