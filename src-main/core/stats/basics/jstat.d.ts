declare module 'jstat' {
  const jStat: {
    normal: {
      cdf: (x: number, mean: number, sd: number) => number;
      inv: (p: number, mean: number, sd: number) => number;
    };
    gamma: { inv: (share: number, shape: number, scale: number) => number };
    studentt: { cdf: (x: number, degrees: number) => number };
  };
  export default jStat;
}
