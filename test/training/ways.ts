// For each exercise: another right way, and wrong ways with the objective that catches each.
export const WAYS = {
  "morning-startup": {
    right: ["4m", "slc -type 1050 on-hook -type tty37 on-hook", "30s", "slc tty200-tty201 on-hook"],
    wrong: [
      ["opening everything", ["slc all on-hook"], "Keep tty300 closed"],
      ["opening tty300 for a minute", ["slc all on-hook", "1m", "slc tty300 off-hook"], "Keep tty300 closed"],
      ["taking off-hook to mean open", ["slc tty1* tty2* off-hook"], "Open the 1050 and tty37 lines"],
      ["forgetting the offices", ["slc tty1* on-hook"], "Open the two office lines"],
      ["being late", ["6m", "slc tty1* tty2* on-hook"], "Open the 1050 and tty37 lines"],
    ],
  },
  "reading-inventory": {
    right: ["slc none disabled", "slc tty143 tty103 on-hook", "slc tty121 off-hook"],
    wrong: [
      [
        "opening everything unread",
        ["slc none disabled", "slc all on-hook"],
        "Leave the other closed lines closed",
      ],
      [
        "closing the other Wanda's line",
        ["slc tty143 tty103 on-hook tty102 off-hook"],
        "Leave the other open lines open",
      ],
      [
        "closing her whole type",
        ["slc tty143 tty103 on-hook", "slc -type 2741 off-hook"],
        "Leave the other open lines open",
      ],
      [
        "bumping her",
        ["slc tty143 tty103 on-hook tty121 off-hook", "bump Wanda.Lexicon"],
        "Set Wanda.Lexicon's line to close",
      ],
    ],
  },
  "failed-line": {
    right: ["3m", "repair tty102", "ack all", "15m", "slc none disabled", "slc all on-hook"],
    wrong: [
      [
        "returning the line unmended",
        ["2m", "ack all", "slc tty102 on-hook", "ack all"],
        "Have the failed line repaired",
      ],
      [
        "trusting all to return it",
        ["2m", "ack all", "repair tty102", "10m", "slc all on-hook"],
        "Have every line sound and open again",
      ],
      [
        "repairing everything",
        ["2m", "ack all", "repair all", "10m", "slc tty102 on-hook"],
        "Send field service to no sound line",
      ],
      [
        "never acknowledging",
        ["2m", "repair tty102", "10m", "slc tty102 on-hook"],
        "Leave no alert unacknowledged",
      ],
      [
        "disabling everything meanwhile",
        ["2m", "slc all disabled", "ack all", "repair tty102", "10m", "slc none disabled", "slc all on-hook"],
        "Keep the other lines open",
      ],
    ],
  },
  "scaling-down": {
    right: ["5m", "slc tty100-tty107 tty140-tty143 off-hook"],
    wrong: [
      [
        "bumping the users",
        ["slc -type 1050 on-hook=4 -type tty37 on-hook=2", "bump all"],
        "Throw nobody off",
      ],
      [
        "mixing up the counts",
        ["slc -type 1050 off-hook=4 -type tty37 off-hook=2"],
        "Have exactly four 1050 lines open",
      ],
      ["disabling the lines", ["slc tty104-tty111 tty142-tty145 disabled"], "Mark no sound line as disabled"],
      ["closing everything", ["slc all off-hook"], "Keep the 2741 lines open"],
    ],
  },
  demonstration: {
    right: [
      "slc tty1* tty2* off-hook tty300 on-hook",
      "warn all Please be off by two",
      "20m",
      "bump tty1* tty2*",
      "10m",
      "slc all on-hook",
    ],
    wrong: [
      [
        "waiting for users to leave",
        ["slc tty1* tty2* off-hook tty300 on-hook", "31m", "slc all on-hook"],
        "Have no line in use but tty300",
      ],
      [
        "bumping with no warning",
        ["19m", "slc tty1* tty2* off-hook tty300 on-hook", "bump all", "12m", "slc all on-hook"],
        "Throw nobody off without 5 minutes' warning",
      ],
      [
        "bumping with the lines open",
        ["slc tty300 on-hook", "bump all 10"],
        "Have no line in use but tty300",
      ],
      [
        "forgetting tty300",
        ["slc all off-hook", "bump all 10", "31m", "slc all on-hook"],
        "Let the visitors log in on tty300",
      ],
    ],
  },
  "silent-line": {
    right: ["test_line all", "7m", "slc tty120 off-hook", "repair tty120", "15m", "slc all on-hook"],
    wrong: [
      [
        "repairing everything",
        ["slc tty120 off-hook", "repair all", "10m", "slc all on-hook"],
        "Send field service to no sound line",
      ],
      [
        "closing the whole group",
        ["slc -type 2741 off-hook", "repair tty120", "10m", "slc all on-hook"],
        "Keep the sound lines open",
      ],
      [
        "turning it off and on",
        ["slc tty120 off-hook", "1m", "slc tty120 on-hook"],
        "Stop callers from reaching a bad line",
      ],
      ["only sending field service", ["repair tty120"], "Keep a line closed while it is mended"],
      ["closing it and no more", ["slc tty120 disabled"], "Have every line sound and open again"],
    ],
  },
  "alert-flood": {
    right: [
      "5m",
      "ack all",
      "slc -type 1050 on-hook",
      "repair tty108-tty123 tty146",
      "20m",
      "slc none disabled",
      "slc all on-hook",
      "slc tty128-tty139 off-hook",
    ],
    wrong: [
      ["acknowledging and no more", ["2m", "ack all"], "Keep at least 24 of the 1050 lines open"],
      [
        "overlooking the tty37 line",
        [
          "2m",
          "ack all",
          "slc all on-hook",
          "repair tty108-tty123",
          "13m",
          "slc none disabled",
          "slc all on-hook",
          "slc tty128-tty139 off-hook",
        ],
        "Have every regular line sound and open",
      ],
      [
        "leaving the spares shut",
        [
          "2m",
          "ack all",
          "repair tty108-tty123 tty146",
          "13m",
          "slc none disabled",
          "slc tty108-tty123 tty146 on-hook",
        ],
        "Keep at least 24 of the 1050 lines open",
      ],
      [
        "repairing everything",
        [
          "2m",
          "ack all",
          "slc all on-hook",
          "repair all",
          "13m",
          "slc none disabled",
          "slc all on-hook",
          "slc tty128-tty139 off-hook",
        ],
        "Send field service to no sound line",
      ],
    ],
  },
  "orderly-shutdown": {
    right: ["10m", "repair tty144", "slc all off-hook", "warn all Down at five to ten", "15m", "shutdown"],
    wrong: [
      ["shutting down at once", ["shutdown"], "Throw nobody off without 15 minutes' warning"],
      ["closing the lines early", ["5m", "repair tty144", "shutdown 22"], "Keep the sound lines open"],
      [
        "giving only ten minutes",
        ["5m", "repair tty144", "5m", "shutdown 10"],
        "Throw nobody off without 15 minutes' warning",
      ],
      ["repairing everything", ["10m", "repair all", "shutdown 19"], "Send field service to no sound line"],
      ["leaving the failed line", ["12m", "shutdown 15"], "Leave no line faulty"],
      [
        "only logging out",
        ["5m", "repair tty144", "20m", "slc all off-hook", "logout"],
        "Have the system down",
      ],
    ],
  },
  "noisy-line": {
    right: ["slc tty102 off-hook", "bump tty102 1", "repair tty102", "10m", "slc all on-hook"],
    wrong: [
      ["only sending field service", ["repair tty102"], "Keep a line closed while it is mended"],
      [
        "testing every line",
        ["test_line all", "slc tty102 off-hook", "repair tty102", "10m", "slc all on-hook"],
        "Test no more than 4 lines",
      ],
      [
        "closing the whole group",
        ["slc -type 1050 off-hook", "repair tty102", "10m", "slc all on-hook"],
        "Keep the sound lines open",
      ],
    ],
  },
  "stuck-line": {
    right: [
      "ack all",
      "slc tty101-tty104 on-hook",
      "repair tty107 tty118",
      "20m",
      "slc tty107 tty118 on-hook tty101-tty104 off-hook",
    ],
    wrong: [
      [
        "taking disabled for busied out",
        ["ack all", "repair tty107 tty118", "20m", "slc tty107 tty118 on-hook"],
        "Open the spares that will help",
      ],
      ["opening every spare", ["ack all", "slc all on-hook"], "Open no spare that will not help"],
    ],
  },
  "lost-processor": {
    right: ["5m", "slc tty118-tty143 off-hook"],
    wrong: [
      ["bumping users", ["2m", "slc -type 1050 on-hook=17", "bump tty130-tty143"], "Throw nobody off"],
      ["closing too few", ["2m", "slc -type 1050 on-hook=22"], "Bring the response within 5 seconds"],
      ["closing too many", ["2m", "slc -type 1050 on-hook=9"], "Close at most 4 more lines than you must"],
    ],
  },
  "following-a-call": {
    wrong: [
      ["closing the wrong line", ["slc tty141 off-hook"], "Set Pilar's line to close"],
      ["closing a type to make the hunt easy", ["slc -type 1050 off-hook"], "Keep the open 1050 lines open"],
    ],
  },
  "three-connections": {
    wrong: [
      ["opening every line", ["slc all on-hook"], "Leave the other closed lines closed"],
      [
        "opening the line to make the questions easy",
        ["slc tty300 on-hook"],
        "Open no line before you are asked",
      ],
    ],
  },
  "the-hold": {
    wrong: [
      ["closing the offices against the rival", ["slc -type office off-hook"], "Close no office line"],
      ["closing the lines for good", ["slc tty100 tty102 off-hook"], "Open every 1050 line again"],
    ],
  },
  "whole-shift": {
    wrong: [
      [
        "opening and closing the site, and no more",
        ["slc all on-hook", "450m", "shutdown 10"],
        "Close each bad line within 90 minutes",
      ],
      ["testing every line", ["slc all on-hook", "1h", "test_line all"], "Test no more than 24 lines in all"],
    ],
  },
};
