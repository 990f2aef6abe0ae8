export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f4f5f7; --text: #1c2128; --faint: #59636e; --rule: #d5dae0;
  --accent: #0b57d0; --mark: #fff3c4; --edge: #b07d00; --java: #17692f;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --panel: #1c2128; --text: #e3e8ee; --faint: #a3adb9; --rule: #363e49;
    --accent: #8ab4f8; --mark: #3a3316; --edge: #e3b341; --java: #7ed492;
  }
}
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: flex; flex-direction: column; background: var(--page); color: var(--text);
  font: 14px/1.45 system-ui, sans-serif; }
code, pre, kbd, .line::before { font: 13px/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
header { display: flex; flex-wrap: wrap; gap: 2px 24px; align-items: baseline; padding: 10px 16px;
  border-bottom: 1px solid var(--rule); }
h1 { margin: 0; font-size: 16px; }
header p { margin: 0; color: var(--faint); }
#status { flex-basis: 100%; min-height: 1.45em; }
kbd { padding: 0 4px; border: 1px solid var(--rule); border-radius: 4px; }
main { flex: 1; min-height: 0; display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
#sources, #results { overflow: auto; scroll-padding: 12px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
#sources h2 { margin: 0; padding: 10px 16px 6px; font-size: 13px; color: var(--faint); overflow-wrap: anywhere; }
.line { display: flex; cursor: pointer; border-left: 3px solid transparent; }
.line::before { content: attr(data-number); flex: none; width: 4em; padding-right: 1em; text-align: right;
  color: var(--faint); }
.line.has::before { color: var(--accent); font-weight: bold; }
.line code { white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
.line:hover { background: var(--panel); }
.line[aria-selected], .bytecode.marked, .marked > h2 { background: var(--mark); }
.line[aria-selected], .bytecode.marked, article.marked { border-left-color: var(--edge); }
#results { padding: 12px 16px; background: var(--panel); border-left: 1px solid var(--rule); }
article { margin-bottom: 10px; background: var(--page); border: 1px solid var(--rule); border-left-width: 3px;
  border-radius: 6px; overflow: hidden; overflow-wrap: anywhere; }
article h2 { display: flex; gap: 6px; align-items: baseline; margin: 0; padding: 6px 10px; font-size: 14px; }
article h2 code { font-weight: bold; }
article h2 a { margin-left: auto; flex: none; font-weight: normal; color: var(--accent); }
.expansions.marked { position: sticky; top: 0; bottom: 0; z-index: 1; max-height: 40%; overflow: auto;
  box-shadow: 0 0 0 12px var(--panel); }
.kind { flex: none; font-weight: normal; color: var(--faint); }
.java { margin: 0; padding: 2px 10px 6px; color: var(--java); }
.member { border-top: 1px solid var(--rule); }
div.member, summary { padding: 4px 10px 4px 26px; }
summary { position: relative; cursor: pointer; list-style: none; }
summary::before { content: ""; position: absolute; left: 11px; top: 10px; border: 4px solid transparent;
  border-left: 6px solid var(--faint); }
[open] > summary::before { transform: rotate(90deg); transform-origin: 3px 4px; }
.why { display: block; font-size: 13px; color: var(--faint); }
pre { margin: 0; padding: 4px 10px 8px; white-space: pre-wrap; }
.bytecode { padding: 1px 10px 1px 20px; cursor: pointer; border-left: 3px solid transparent; white-space: pre;
  overflow-x: auto; }
@media (max-width: 800px) {
  main { grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
  #results { border-left: 0; border-top: 1px solid var(--rule); }
}
`;
