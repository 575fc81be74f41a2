/**
 * What one series says of the wind: its climate, shear, turbulence and gross energy, and WAsP's frequency table.
 */
package kazami.server.question.climate;
