import { interfaceModule } from "./answering-service/interfaces/table.ts";
import { AnsweringService } from "./answering-service/procedure.ts";
import { WorkingProcess } from "./answering-service/working-process.ts";
import { Community } from "./community/community.ts";
import { FieldService } from "./community/field-service.ts";
import { Impatience } from "./community/impatience.ts";
import { LiveCallers } from "./community/live-callers.ts";
import type { Configuration, LineType } from "./configuration.ts";
import { Faults } from "./hardware/faults.ts";
import { Gioc } from "./hardware/gioc.ts";
import { Line } from "./hardware/line.ts";
import { Pbx } from "./hardware/pbx.ts";
import { Processor } from "./hardware/processor.ts";
import { Clock } from "./kernel/clock.ts";
import type { About, Hop, LineSnapshot, SiteEvent } from "./kernel/events.ts";
import type { Kernel } from "./kernel/kernel.ts";
import { NOBODY, OPERATOR_LINE, partyOf } from "./supervisor/reserver.ts";
import { Supervisor } from "./supervisor/supervisor.ts";
import type { LineId } from "./vocabulary.ts";

const NO_PARTICULARS: About = {};

/** A whole installation, wired together. The same configuration, seed and inputs give the same events. */
export class Site {
  readonly configuration: Configuration;
  readonly clock = new Clock();
  readonly gioc: Gioc;
  readonly pbx: Pbx;
  readonly faults: Faults;
  readonly processor: Processor | null;
  readonly supervisor: Supervisor;
  readonly service: AnsweringService;
  readonly operator: WorkingProcess;
  readonly community: Community;
  readonly liveCallers: LiveCallers;
  readonly fieldService: FieldService;
  private readonly kernel: Kernel;
  private readonly linesOfType = new Map<string, Line[]>();

  constructor(configuration: Configuration, seed: number, emit: (event: SiteEvent) => void) {
    const { lines, lineTypes, processor, operators } = configuration;
    const lineName = (line: LineId): string => lines[line]?.name ?? "the operator's line";
    const kernel: Kernel = { clock: this.clock, seed, emit, trace: null, lineName };
    this.kernel = kernel;
    this.configuration = configuration;
    this.gioc = new Gioc(kernel);
    this.pbx = new Pbx(kernel);
    this.cable();
    this.faults = new Faults(kernel, this.gioc);
    this.processor = processor ? new Processor(kernel, processor) : null;
    if (this.processor) {
      const impatience = new Impatience(kernel, this.processor, this.gioc.lines);
      this.processor.onChange = () => impatience.notice();
    }
    this.supervisor = new Supervisor(kernel, this.gioc, this.processor, operators);
    this.operator = new WorkingProcess(this.supervisor, () => this.service.commandChannels);
    this.service = new AnsweringService(
      this.supervisor,
      configuration,
      this.operator.segment,
      this.operator.channel,
    );
    this.community = new Community(kernel, this.pbx, lineTypes);
    this.liveCallers = new LiveCallers(kernel, this.pbx, this.gioc);
    this.fieldService = new FieldService(kernel, this.faults, configuration.faults.meanRepair);
  }

  boot(): void {
    this.faults.start(this.configuration.faults);
    this.supervisor.systemControl.boot(this.service, () => {
      this.community.stop();
      this.faults.stop();
    });
    this.community.start(this.configuration, this.linesOfType);
    this.clock.settle();
    this.clock.beginCause();
    this.processor?.start();
  }

  /** Has every module say what it does, until called with null. It changes nothing that happens. */
  traceTo(listener: ((hop: Hop) => void) | null): void {
    const { clock } = this;
    this.kernel.trace =
      listener &&
      ((module, id, text, step, about = NO_PARTICULARS) => {
        const line = id === OPERATOR_LINE ? null : id;
        listener({
          time: clock.now,
          cause: clock.cause,
          module,
          line,
          text,
          step: step ?? null,
          about,
          state: line === null ? null : this.snapshot(line),
        });
      });
  }

  snapshot(line: LineId): LineSnapshot {
    const { reserver, processControl, rival } = this.supervisor;
    const { dataSet, fault, terminal, connected } = this.gioc.line(line);
    return {
      dataSet: dataSet?.state ?? null,
      fault,
      isEngaged: terminal !== null,
      isConnected: connected,
      caller: terminal?.person ?? null,
      owner: partyOf(reserver.owner(line)),
      isHeld: reserver.holder(line) !== NOBODY,
      isHoldOff: !reserver.holding,
      hasGroup: processControl.groupOn(line)?.ended === false,
      isWanted: rival.wanted.has(line),
    };
  }

  private cable(): void {
    const { lineTypes, lines } = this.configuration;
    const types = new Map(lineTypes.map((type) => [type.name, type]));
    for (const { name } of lineTypes) this.linesOfType.set(name, []);
    lines.forEach((entry, id) => {
      const type = types.get(entry.type) as LineType;
      const line = new Line(this.kernel, this.gioc, id, type, interfaceModule(type.connection).wiring);
      this.gioc.lines.push(line);
      this.linesOfType.get(type.name)?.push(line);
    });
    for (const type of lineTypes) {
      const { exchange } = interfaceModule(type.connection).wiring;
      if (exchange) this.pbx.install(type, this.linesOfType.get(type.name) ?? []);
    }
  }
}
