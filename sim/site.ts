import { interfaceModule } from "./answering-service/interfaces/table.ts";
import { AnsweringService } from "./answering-service/procedure.ts";
import { WorkingProcess } from "./answering-service/working-process.ts";
import { Community } from "./community/community.ts";
import { FieldService } from "./community/field-service.ts";
import { LiveCallers } from "./community/live-callers.ts";
import type { Configuration } from "./configuration.ts";
import { Faults } from "./hardware/faults.ts";
import { Gioc } from "./hardware/gioc.ts";
import { Line, type Wiring } from "./hardware/line.ts";
import { Pbx } from "./hardware/pbx.ts";
import { Clock } from "./kernel/clock.ts";
import type { Hop, SiteEvent } from "./kernel/events.ts";
import type { Kernel } from "./kernel/kernel.ts";
import { OPERATOR_LINE } from "./supervisor/reserver.ts";
import { Supervisor } from "./supervisor/supervisor.ts";

/** A whole installation, wired together. The same configuration, seed and inputs give the same events. */
export class Site {
  readonly configuration: Configuration;
  readonly clock = new Clock();
  readonly gioc: Gioc;
  readonly pbx: Pbx;
  readonly faults: Faults;
  readonly supervisor: Supervisor;
  readonly service: AnsweringService;
  readonly operator: WorkingProcess;
  readonly community: Community;
  readonly liveCallers: LiveCallers;
  readonly fieldService: FieldService;
  private readonly kernel: Kernel;
  private readonly linesOfType = new Map<string, Line[]>();

  constructor(configuration: Configuration, seed: number, emit: (event: SiteEvent) => void) {
    const kernel: Kernel = { clock: this.clock, seed, emit, trace: null };
    this.kernel = kernel;
    this.configuration = configuration;
    this.gioc = new Gioc(kernel);
    this.pbx = new Pbx(kernel);
    this.cable();
    this.faults = new Faults(kernel, this.gioc);
    this.supervisor = new Supervisor(kernel, this.gioc);
    this.operator = new WorkingProcess(this.supervisor, configuration, () => this.service.commandChannels);
    this.service = new AnsweringService(
      this.supervisor,
      configuration,
      this.operator.segment,
      this.operator.channel,
    );
    this.community = new Community(kernel, this.pbx);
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
  }

  /** Has every module say what it does, until called with null. It changes nothing that happens. */
  traceTo(listener: ((hop: Hop) => void) | null): void {
    const { clock } = this;
    this.kernel.trace =
      listener &&
      ((module, line, text) =>
        listener({
          time: clock.now,
          cause: clock.cause,
          module,
          line: line === OPERATOR_LINE ? null : line,
          text,
        }));
  }

  private cable(): void {
    const { lineTypes, lines } = this.configuration;
    const wirings = new Map(
      lineTypes.map(({ name, connection }) => [name, interfaceModule(connection).wiring]),
    );
    for (const { name } of lineTypes) this.linesOfType.set(name, []);
    lines.forEach(({ name, type }, id) => {
      const line = new Line(this.kernel, this.gioc, id, name, type, wirings.get(type) as Wiring);
      this.gioc.lines.push(line);
      this.linesOfType.get(type)?.push(line);
    });
    for (const type of lineTypes) {
      if (wirings.get(type.name)?.exchange) this.pbx.install(type, this.linesOfType.get(type.name) ?? []);
    }
  }
}
