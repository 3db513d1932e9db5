declare module 'test262-stream' {
  interface StreamedTest {
    /** From the root of the suite. */
    readonly file: string;
    readonly contents: string;
    readonly scenario: 'default' | 'strict mode';
    readonly attrs: {
      readonly includes: readonly string[];
      readonly features?: readonly string[];
      readonly flags: Readonly<Record<string, boolean>>;
      readonly negative?: object;
    };
  }

  const TestStream: new (
    folder: string,
    options: { paths: string[]; omitRuntime: boolean },
  ) => AsyncIterable<StreamedTest>;
  export default TestStream;
}
