/**
 * Invents a year of synthetic wind and measurements, and sends them through the real readers into a home of their own.
 */
package kazami.server.demo;
