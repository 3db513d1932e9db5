declare function load(path: string): unknown;
export default load;
