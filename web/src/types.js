/**
 * The parts of the API's answers that the page reads.
 *
 * @typedef {{id: string, first: string, last: string, steps: number, step: string, heights: number[],
 *   levels: number[], bbox: number[], gaps: {from: string, to: string}[]}} Model
 * @typedef {{id: string, kind: string, records: number, first: string, last: string, heights: number[]}} Dataset
 * @typedef {{lat: number, lon: number, distanceKm: number}} GridPoint
 * @typedef {{id: string, name: string, lat: number, lon: number, elevation: ?number, zone: string,
 *   datasets: Dataset[], gridPoints: Record<string, GridPoint>}} Site
 * @typedef {{name: string, gridPoint?: GridPoint, correction?: {description: string}, warnings?: string[]}} Source
 * @typedef {{count: number, meanTest: number, meanReference: number, me: number, rmse: number,
 *   relativeMe: ?number, relativeRmse: ?number, correlation: ?number}} Scores
 * @typedef {{time: string[], test: number[], reference: number[]}} Pairs
 * @typedef {Scores & {step: string, test: Source, reference: Source, uncorrected: ?Scores, zeroMeExponent: ?number,
 *   warnings: string[], pairs: Pairs}} Comparison
 * @typedef {{count: number, slope: ?number, offset?: ?number, r2: ?number, grade: string}} Fit
 * @typedef {{speed: Fit, speed4To16: ?Fit, direction: ?Fit, grade: string, settings: {minSpeed: number}}} Kpi
 * @typedef {{overall: {system: number, postProcessed: number}, stage: string}} Availability
 * @typedef {{min: number, max: number, unit: string, colours: string[]}} Legend
 */

export {};
