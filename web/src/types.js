/**
 * The parts of the API's answers that the page reads.
 *
 * @typedef {{lat: number, lon: number}} Position
 * @typedef {{from: string, to: string, steps: number}} Gap
 * @typedef {{id: string, first: string, last: string, steps: number, step: string, sampling: string, heights: number[],
 *   levels: number[], bbox: number[], gaps: Gap[]}} Model
 * @typedef {{column: string, quantity: string, height: ?number}} Channel
 * @typedef {{value: string, source: string, reason: string}} Setting
 * @typedef {{zone: Setting, stamp: Setting, unit: Setting, height: Setting, derived: string[],
 *   uses: {column: string, use: string}[]}} Account
 * @typedef {{id: string, kind: string, format: string, records: number, first: string, last: string, step: string,
 *   zone: string, stamp: string, heights: number[], channels: Channel[], warnings: string[], stale: boolean,
 *   cups: {name: string, column: string}[], assumed?: string[], account?: Account,
 *   unread?: {column: string, reason: string}[], filled?: object}} Dataset
 * @typedef {Dataset & {added: number, refused: string[], firstRows: {time: string, values: Record<string, ?number>}[]}} Reading
 * @typedef {Position & {distanceKm: number, elevation: ?number, land: boolean}} GridPoint
 * @typedef {Position & {id: string, name: string, elevation: ?number, zone: string, datasets: Dataset[],
 *   synthetic: boolean, references: string[], pins: object, gridPoints: Record<string, GridPoint>}} Site
 * @typedef {{name: string, model: string, kind: string, unit: string}} Layer
 * @typedef {{min: number, max: number, unit: string, colours: string[], ticks: number[], notes?: string[]}} Legend
 * @typedef {{id: string, role: string, format: string, crs: string, bbox: number[], features?: number, buffer?: number,
 *   rows?: number, columns?: number, cellMetres?: number, least?: number, most?: number, assumptions: string[],
 *   warnings: string[], unread: {name: string, reason: string}[]}} OwnLayer
 * @typedef {Position & {rank: number, meanSpeed: number, capacityFactor: number, shoreKm: number, surface: string,
 *   depth: ?number, elevation: ?number, slope: ?number}} Cell
 * @typedef {{id: number, type: string, enabled: boolean, columns: string[], from: ?string, to: ?string, reason: string,
 *   settings: Record<string, number>}} Rule
 * @typedef {{id: string, type: string, column: string, excludes: boolean, count: number, settings: Record<string, number>,
 *   periods: {from: string, to: string}[]}} Proposal
 * @typedef {{item: string, percent: number, source: string}} BudgetEntry
 * @typedef {Channel & {records: number, valid: number, flags: {reason: string, count: number}[]}} Cleaned
 * @typedef {{name: string, kind: string, distanceKm: number, years: number, correlation: ?number, overlapDays: number,
 *   gapsCovered: ?number}} Candidate
 * @typedef {{step: string, time: string[], speed: (?number)[], direction: (?number)[], std: (?number)[],
 *   source?: (?string)[]}} Series
 * @typedef {{id: string, kind: string, state: "running" | "done" | "failed" | "cancelled", progress: number, waiting: boolean,
 *   started: string, site: ?string, error: ?string, mends: string[], summary: any}} Job
 *
 * What every view is given.
 * @typedef {{route: import("./route.js").Route, models: Model[], sites: Site[], turbines: string[],
 *   ownLayers: OwnLayer[], synthetic: boolean}} Home
 * @typedef {Site & {defaults: {datasets: string[], lidarDatasets: string[], models: string[]}}} OpenSite The site on
 *   show, with the order in which the server would choose its series.
 * @typedef {Home & {site: OpenSite, period: {from: string, to: string}}} AtSite
 */

export {};
