declare module 'jstat' {
  const jStat: {
    normal: {
      cdf: (x: number, mean: number, sd: number) => number;
      inv: (p: number, mean: number, sd: number) => number;
    };
    studentt: { cdf: (x: number, degrees: number) => number };
  };
  export default jStat;
}
