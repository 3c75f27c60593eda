/** HiGHS would double the size of the single file, so the studies that need it say where to find it. */
export default (): Promise<never> =>
  Promise.reject(new Error('Automatic ballast is not in this single file. Save the design, and open it in the app.'));
