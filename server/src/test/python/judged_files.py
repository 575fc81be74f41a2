"""Writes small synthetic GRIB2 and NetCDF files, and beside each what an outside library reads in it.

Usage: judged_files.py FOLDER. NAME.json lists fields as {variable, level, valid, lead, lat, lon, value}, the last three
one a point, or is {"refused": part of the message}.
"""
import json
import sys
from datetime import datetime, timezone
from pathlib import Path

import eccodes
import netCDF4
import numpy as np

OUT = Path(sys.argv[1])
RANDOM = np.random.default_rng(1)
T0 = int(datetime(2020, 3, 1, tzinfo=timezone.utc).timestamp())
LAT, LON = np.array([40.5, 40.25, 40.0]), np.array([139.0, 139.25, 139.5, 139.75])


def field(variable, level, valid, lat, lon, value, lead=0):
    value = np.ma.filled(np.ma.masked_invalid(value).astype(float), np.nan).ravel()
    return {"variable": variable, "level": level, "valid": int(valid), "lead": lead, "lat": np.ravel(lat).tolist(),
            "lon": np.ravel(lon).tolist(), "value": [None if np.isnan(v) else v for v in value]}


def expect(name, judged):
    (OUT / f"{name}.json").write_text(json.dumps(judged))


def grib(name, packing, bits, masked=False, sample="regular_ll_sfc_grib2", noise=False, **keys):
    message = eccodes.codes_grib_new_from_samples(sample)
    if "ll" in sample:
        keys = {"Ni": 180, "Nj": 61, "latitudeOfFirstGridPointInDegrees": 60, "latitudeOfLastGridPointInDegrees": 0,
                "longitudeOfFirstGridPointInDegrees": 300, "longitudeOfLastGridPointInDegrees": 119,
                "iDirectionIncrementInDegrees": 1, "jDirectionIncrementInDegrees": 1, **keys}
    for key, value in {"shortName": "10u", "dataDate": 20200301, "dataTime": 0, "step": 3, **keys}.items():
        eccodes.codes_set(message, key, value)
    size = eccodes.codes_get(message, "Ni") * eccodes.codes_get(message, "Nj")
    # Smooth, flat, nearly flat and noisy stretches, and both extremes, so that every kind of CCSDS block appears.
    values = 15 * np.sin(np.arange(size) / 300)
    values[500:3300] = 2
    values[3300:4000] = 2 + (RANDOM.random(700) < 0.1) * 40 / 2**bits
    values[5000:6000] = RANDOM.uniform(-20, 20, 1000)
    values[6000:6100] = RANDOM.choice([-20, 20], 100)
    if noise:
        values = RANDOM.uniform(-20, 20, size)
    if masked:
        eccodes.codes_set(message, "bitmapPresent", 1)
        values[RANDOM.random(size) < 0.2] = 9999
    eccodes.codes_set(message, "bitsPerValue", bits)
    eccodes.codes_set_values(message, values)
    eccodes.codes_set(message, "packingType", packing)
    (OUT / name).write_bytes(eccodes.codes_get_message(message))
    read = eccodes.codes_new_from_message((OUT / name).read_bytes())
    lat, lon, value = (eccodes.codes_get_array(read, key) for key in ("latitudes", "longitudes", "values"))
    expect(name, [field("U", "10 m", T0 + 3 * 3600, lat, lon, np.where(value == 9999, np.nan, value), 180)])


def add(nc, name, dims, values, kind="f8", storage=None, **attributes):
    for dim, length in zip(dims, np.shape(values)):
        if dim not in nc.dimensions:
            nc.createDimension(dim, None if dim.lower() == "time" and dim == dims[0] else length)
    variable = nc.createVariable(name, kind, dims, **(storage or {}))
    variable.setncatts(attributes)
    variable[:] = values
    return variable


def cf(name, form="NETCDF4", lat=LAT, lon=LON, dims=("time", "lat", "lon"), kind="f4", storage=None, hours=5, **more):
    """U at 100 m with a masked point; the judge is netCDF4's own reading of the finished file."""
    with netCDF4.Dataset(OUT / name, "w", format=form) as nc:
        if dims[0] != "time":
            nc.createDimension("time", hours)
        add(nc, "time", ("time",), np.arange(hours), "i4", units="hours since 2020-03-01 09:00:00+09:00")
        add(nc, "lat", ("lat",), lat, "f4", units="degrees_north")
        add(nc, "lon", ("lon",), lon, "f4", units="degrees_east")
        shape = [len(nc.dimensions[dim]) for dim in dims]
        values = np.ma.array(RANDOM.uniform(-20, 20, shape), mask=RANDOM.random(shape) < 0.05)
        add(nc, "u100", dims, values, kind, storage, units="m s**-1", **more)
    with netCDF4.Dataset(OUT / name) as nc:
        values = nc["u100"][:].transpose([dims.index(dim) for dim in ("time", "lat", "lon")])
    lats, lons = np.meshgrid(lat, lon, indexing="ij")
    expect(name, [field("U", "100 m", T0 + 3600 * i, lats, lons, values[i]) for i in range(hours)])


def lambert(rows, columns):
    """A tangent Lambert grid of 20 km about 40 N 130 E, ten degrees east of its meridian, and its angle to north."""
    n, radius = np.sin(np.radians(40)), 6370
    scale = radius * np.cos(np.radians(40)) * np.tan(np.radians(65)) ** n / n
    y, x = np.meshgrid(20.0 * np.arange(rows), 850 + 20.0 * np.arange(columns), indexing="ij")
    down = scale / np.tan(np.radians(65)) ** n - y
    lat = np.degrees(2 * np.arctan((scale / np.hypot(x, down)) ** (1 / n))) - 90
    return lat, 130 + np.degrees(np.arctan2(x, down)) / n, np.arctan2(x, down)


def wrf(name, with_angles):
    """The true wind is (ln z, 2) everywhere; east of the meridian, grid north lies clockwise of true north."""
    rows, columns = 6, 7
    lat, lon, turn = lambert(rows, columns)
    ground = 300.0
    tops = np.array([0, 30, 70, 130, 220, 350, 520, 800.0])
    middles = (tops[1:] + tops[:-1]) / 2

    def along(z, angle):
        return np.log(z) * np.cos(angle) - 2 * np.sin(angle), np.log(z) * np.sin(angle) + 2 * np.cos(angle)

    with netCDF4.Dataset(OUT / name, "w") as nc:
        nc.SIMULATION_START_DATE = "2020-02-29_18:00:00"
        plane = ("Time", "south_north", "west_east")
        add(nc, "Times", ("Time", "DateStrLen"), np.array([list("2020-03-01_00:00:00")], "S1"), "S1")
        angles = {"COSALPHA": np.cos(turn), "SINALPHA": -np.sin(turn)} if with_angles else {}
        for key, values in {"XLAT": lat, "XLONG": lon, "HGT": ground + 0 * lat, **angles,
                            "U10": along(10, turn)[0], "V10": along(10, turn)[1]}.items():
            add(nc, key, plane, values[None], "f4")
        sides = np.pad(turn, 1, mode="reflect", reflect_type="odd")
        add(nc, "U", ("Time", "bottom_top", "south_north", "west_east_stag"),
            [[along(z, (sides[1:-1, 1:] + sides[1:-1, :-1]) / 2)[0] for z in middles]], "f4")
        add(nc, "V", ("Time", "bottom_top", "south_north_stag", "west_east"),
            [[along(z, (sides[1:, 1:-1] + sides[:-1, 1:-1]) / 2)[1] for z in middles]], "f4")
        geopotential = 9.81 * (ground + tops)[None, :, None, None] + np.zeros((rows, columns))
        add(nc, "PHB", ("Time", "bottom_top_stag", *plane[1:]), geopotential - 50, "f4")
        add(nc, "PH", ("Time", "bottom_top_stag", *plane[1:]), 0 * geopotential + 50, "f4")
    expect(name, [field(variable, f"{z} m", T0, lat, lon, 0 * lat + value, 360)
                  for z in (10, 20, 100, 300) for variable, value in (("U", np.log(z)), ("V", 2))]
           + [field("TERRAIN", "0 m", 0, lat, lon, 0 * lat + ground)])


def projected(name):
    lat, lon, turn = lambert(4, 5)
    with netCDF4.Dataset(OUT / name, "w") as nc:
        add(nc, "time", ("time",), [0], units="days since 2020-03-01")
        add(nc, "height", ("height",), [80], units="m")
        add(nc, "latitude", ("y", "x"), lat, units="degrees_north")
        add(nc, "longitude", ("y", "x"), lon, units="degrees_east")
        for axis, values in (("x", 5 * np.cos(turn)), ("y", 5 * np.sin(turn))):
            add(nc, axis + "w", ("time", "height", "y", "x"), values[None, None], standard_name=axis + "_wind")
    expect(name, [field("U", "80 m", T0, lat, lon, 0 * lat + 5), field("V", "80 m", T0, lat, lon, 0 * lat)])


def cut_off(name, whole):
    (OUT / name).write_bytes((OUT / whole).read_bytes()[:-40])
    expect(name, {"refused": "cut off"})


for width in (1, 3, 8, 12, 16, 17, 24):
    grib(f"ccsds-{width}.grib2", "grid_ccsds", width)
for width in (8, 13, 16, 24):
    grib(f"png-{width}.grib2", "grid_png", width)
for kind_of_packing in ("ccsds", "png", "jpeg", "complex", "complex_spatial_differencing"):
    grib(f"masked-{kind_of_packing}.grib2", "grid_" + kind_of_packing, 12, masked=True)
for width in (1, 8, 22):
    grib(f"jpeg-{width}.grib2", "grid_jpeg", width)
# Noise packs to more than its plain bits.
grib("jpeg-noise.grib2", "grid_jpeg", 8, noise=True)
grib("ccsds-small-blocks.grib2", "grid_ccsds", 12, packingType="grid_ccsds", ccsdsBlockSize=8, ccsdsRsi=70)
grib("gaussian.grib2", "grid_simple", 16, sample="regular_gg_sfc_grib2")

for file_form in ("NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF4_CLASSIC", "NETCDF4"):
    cf(f"{file_form}.nc", file_form, kind="i2", scale_factor=0.001, add_offset=1.5)
cf("northward-westward.nc", lat=LAT[::-1], lon=LON[::-1])
cf("across-greenwich.nc", lon=np.array([359.5, 359.75, 0, 0.25]))
cf("one-point.nc", lat=LAT[:1], lon=LON[:1])
cf("lon-first.nc", dims=("time", "lon", "lat"))
cf("time-last.nc", dims=("lat", "lon", "time"))
cf("unsigned.nc", kind="u2", scale_factor=0.001, add_offset=-25, storage={"fill_value": 65535})
cf("marked.nc", storage={"fill_value": -999.0})
cf("double.nc", kind="f8")
cf("deflated.nc", hours=300, storage={"zlib": True, "shuffle": True, "chunksizes": (128, 2, 3), "fill_value": np.nan})
cf("long-chunks.nc", hours=2600, lat=LAT[::-1], storage={"zlib": True, "chunksizes": (2500, 2, 3)})
cf("checksummed.nc", storage={"zlib": True, "fletcher32": True, "chunksizes": (2, 3, 4)})
cf("big-endian.nc", kind=">f4", storage={"endian": "big"})
cf("cdf5.nc", "NETCDF3_64BIT_DATA")
expect("cdf5.nc", {"refused": "nccopy"})
cut_off("cut-classic.nc", "NETCDF3_CLASSIC.nc")
cut_off("cut-hdf5.nc", "deflated.nc")
wrf("wrf-with-angles.nc", True)
wrf("wrf-without-angles.nc", False)
projected("lambert.nc")
