/** Sets several models against many sites: the times that they share, and a field of ratios with its leave-one-out error. */
package kazami.analysis.validation;
