declare function load(path: string): unknown;
export = load;
