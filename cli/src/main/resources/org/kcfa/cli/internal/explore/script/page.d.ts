// What Java writes into the page. Page.java says what each part means.

interface Page {
  text: string;
  files: { name: string; start: number }[];
  sites: Site[];
  things: Thing[];
  procedures: number;
  variables: Variable[];
  cps: { text: string; links: CpsLink[] };
  sets: number[][];
  analyses: Analysis[];
  initial: number;
  neighbourhoods: Record<string, Drawing>;
}

interface Extent {
  start: number;
  end: number;
}

interface Site {
  at: Extent;
  place: string;
  text: string;
  caller: number;
  direct: boolean;
}

interface Thing {
  label: string;
  key: string;
  at?: Extent;
}

interface Variable {
  at: Extent;
  place: string;
  label: string;
  uses: number[];
}

interface CpsLink {
  at: Extent;
  role: string;
  source: Extent;
}

interface Analysis {
  spec: string;
  label: string;
  degraded: boolean;
  notes: string[];
  totals: {
    edges: number;
    singleTargetSites: number;
    reachableProcedures: number;
    contours: number;
  };
  targets: number[];
  via: number[];
  unreachable: number[];
  bindings: { values: number; contexts: number; first: { context: string; values: number }[] }[];
  whys: Record<string, Why | undefined>;
  procedures: Graph;
  contours?: Graph;
  trace?: { steps: SolverEvent[][]; complete: boolean };
}

interface Why {
  headline: string;
  detail: string;
  chains: { caption: string; hops: Hop[] }[];
}

interface Hop {
  text: string;
  context: string;
  at?: Extent;
  place: string;
  merges: Merge[];
}

interface Merge {
  opening: string;
  arriving: string;
  leaving: string;
  closing: string;
  at?: Extent;
}

interface Graph {
  nodes: GraphNode[];
  callees: number[];
  whole?: Drawing;
}

interface GraphNode {
  procedure: number;
  context: string;
}

interface Drawing {
  width: number;
  height: number;
  boxes: Box[];
  curves: { from: number; to: number; path: string }[];
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface SolverEvent {
  verb: string;
  text: string;
  from?: Extent;
  to?: Extent;
  set?: string;
  member?: string;
}
