// biome-ignore-all lint/complexity/useArrowFunction: it must run in browsers that can run nothing else here
// It runs before the program, and says so if the program cannot start.
(function () {
  function explain() {
    const starting = document.getElementById("starting");
    if (starting === null) return;
    starting.textContent =
      "gioc cannot start in this browser. It needs Safari 16, Chrome 111, Firefox 125 or a later one, with WebAssembly turned on.";
  }
  addEventListener("error", explain);
  addEventListener("unhandledrejection", explain);
  if (!("noModule" in document.createElement("script"))) explain();
})();
