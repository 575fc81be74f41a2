"""Writes five sweeps of a 10 m/s west wind as Vaisala lays them out: a group a sweep, and times from time_reference."""
import sys

import netCDF4
import numpy as np

with netCDF4.Dataset(sys.argv[1], "w") as file:
    for sweep in range(5):
        group = file.createGroup(f"Sweep_{sweep}")
        group.createDimension("time", 15)
        group.createDimension("range", 2)
        azimuth = 60 + 3 * np.arange(15)
        speed = np.outer(10 * np.sin(np.radians(azimuth)) * np.cos(np.radians(30)), [0.5, 1])
        status = np.ones((15, 2))
        speed[4], status[4] = 30, 0
        for name, kind, dimensions, values in (
                ("time", "f8", ("time",), 1704067200.3 + 15 * sweep + np.arange(15)),
                ("range", "i4", ("range",), [100, 200]),
                ("azimuth", "f8", ("time",), azimuth),
                ("elevation", "f8", ("time",), 30),
                ("radial_wind_speed", "f8", ("time", "range"), speed),
                ("radial_wind_speed_status", "u1", ("time", "range"), status)):
            group.createVariable(name, kind, dimensions, zlib=True)[:] = values
        group["time"].units = "seconds since time_reference"
        group.createVariable("time_reference", str)[0] = "1970-01-01T00:00:00Z"
