"""Small synthetic inputs that each of fuzz.py's targets starts from, and the files that some need beside them."""
import json
import math
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path

import eccodes
import netCDF4
import numpy as np

from harness import KAZAMI, seconds

TIMES = [f"2024-01-01T00:00:{second:02}Z" for second in range(12)]
Variables = dict[str, tuple[str, str, object, dict[str, object]]]


def netcdf(form: str, sizes: dict[str, int], variables: Variables, **attributes: object) -> bytes:
    """A variable is its type, its dimensions, its values and its attributes."""
    with tempfile.TemporaryDirectory() as folder:
        with netCDF4.Dataset(Path(folder, "x.nc"), "w", format=form) as file:
            file.setncatts(attributes)
            for name, size in sizes.items():
                file.createDimension(name, size)
            for name, (kind, dimensions, values, own) in variables.items():
                variable = file.createVariable(name, kind, dimensions.split(), zlib=" " in dimensions)
                variable.setncatts(own)
                variable[:] = values
        return Path(folder, "x.nc").read_bytes()


def cf(form: str, hours: int = 2) -> bytes:
    wind = np.random.default_rng(1).normal(3, 5, (hours, 1, 2, 3))
    return netcdf(form, {"time": hours, "height": 1, "lat": 2, "lon": 3}, {
        "time": ("f8", "time", np.arange(hours), {"units": "hours since 2024-01-01 00:00 +09:00"}),
        "height": ("f4", "height", [10], {"units": "m", "standard_name": "height"}),
        "lat": ("f4", "lat", [40.1, 40], {"units": "degrees_north"}),
        "lon": ("f4", "lon", [140, 140.1, 140.2], {"units": "degrees_east"}),
        **{name: ("i2", "time height lat lon", values, {
            "standard_name": f"{way}ward_wind", "units": "m/s", "scale_factor": 0.01, "cell_methods": "time: point"})
           for name, way, values in (("u", "east", wind), ("v", "north", wind[::-1]))}})


def projected(**mapping: object) -> bytes:
    unit = "degrees" if "grid_north_pole_latitude" in mapping else "km"
    return netcdf("NETCDF3_CLASSIC", {"time": 2, "y": 2, "x": 3}, {
        "time": ("f8", "time", [3600, 7200], {
            "units": "seconds since 1970-01-01", "reference_time": 0.0, "reference_time_type": 3}),
        "x": ("f4", "x", [-20, -15, -10], {"units": unit}),
        "y": ("f4", "y", [10, 15], {"units": unit}),
        "crs": ("i4", "", 0, mapping),
        **{f"{axis}_wind_10m": ("f4", "time y x", 5, {"grid_mapping": "crs"}) for axis in "xy"}})


def listed(lats: list[int], lons: list[int]) -> bytes:
    return netcdf("NETCDF3_CLASSIC", {"time": 2, "point": len(lats)}, {
        "time": ("f8", "time", [0, 1], {"units": "hours since 2024-01-01"}),
        "lat": ("f4", "point", lats, {}),
        "lon": ("f4", "point", lons, {}),
        "ws100": ("f4", "time point", 7, {}),
        "wd100": ("f4", "time point", 200, {})}, title="ERA5")


def wrf() -> bytes:
    plane, rise = "Time south_north west_east", np.array([0, 500, 4000]).reshape(3, 1, 1)
    sizes = {"Time": 1, "DateStrLen": 19, "bottom_top": 2, "bottom_top_stag": 3, "south_north": 2,
             "south_north_stag": 3, "west_east": 2, "west_east_stag": 3}
    return netcdf("NETCDF3_64BIT_OFFSET", sizes, {
        "Times": ("S1", "Time DateStrLen", [list("2024-01-01_00:00:00")], {}),
        "XLAT": ("f4", plane, [[40, 40], [40.1, 40.11]], {}), "XLONG": ("f4", plane, [[140, 140.1]], {}),
        **{name: ("f4", plane, 0.7, {}) for name in ("U10", "V10", "HGT", "LANDMASK", "COSALPHA", "SINALPHA")},
        "U": ("f4", "Time bottom_top south_north west_east_stag", 3, {}),
        "V": ("f4", "Time bottom_top south_north_stag west_east", 4, {}),
        **{name: ("f4", "Time bottom_top_stag south_north west_east", rise, {}) for name in ("PH", "PHB")}},
        SIMULATION_START_DATE="2024-01-01_00:00:00", MAP_PROJ=1)


def cfradial() -> bytes:
    return netcdf("NETCDF3_CLASSIC", {"time": 12, "range": 2}, {
        "time": ("f8", "time", np.arange(12), {"units": "seconds since 2024-01-01T00:00:00Z"}),
        "azimuth": ("f4", "time", 30 * np.arange(12), {}), "elevation": ("f4", "time", 5, {}),
        "range": ("f4", "range", [100, 200], {"units": "m"}),
        "radial_wind_speed": ("f4", "time range", 3, {}), "cnr": ("f4", "time range", -10, {})})


def grib(packing: str) -> bytes:
    messages = b""
    for name in ("10u", "10v"):
        message = eccodes.codes_grib_new_from_samples("regular_ll_sfc_grib2")
        eccodes.codes_set_key_vals(message, f"shortName={name},bitsPerValue=8")
        eccodes.codes_set_values(message, np.arange(eccodes.codes_get_size(message, "values")) % 7.0)
        eccodes.codes_set(message, "packingType", f"grid_{packing}")
        messages += eccodes.codes_get_message(message)
    return messages


def table(titles: str, row: object) -> str:
    return titles + "\n" + "".join(f"{time},{row(i)}\n" for i, time in enumerate(TIMES))


def grib_on(edition: int, sample: str, keys: str = "", packing: str = "simple", rows: tuple = ()) -> bytes:
    """One small field of wind. rows are the counts of a reduced grid."""
    message = eccodes.codes_grib_new_from_samples(f"{sample}_grib{edition}")
    eccodes.codes_set_key_vals(message, "shortName=10u,bitsPerValue=8," + (keys or "Ni=6,Nj=5"))
    if rows:
        eccodes.codes_set_array(message, "pl", rows)
    eccodes.codes_set_values(message, np.arange(sum(rows) or 30) % 7.0)
    eccodes.codes_set(message, "packingType", f"grid_{packing}")
    return eccodes.codes_get_message(message)


def grib_grids(edition: int) -> list:
    projected = ("Ni=6,Nj=5,resolutionAndComponentFlags=8,latitudeOfFirstGridPointInDegrees=40,"
                 "longitudeOfFirstGridPointInDegrees=130,")
    steps = "DxInMetres=5000,DyInMetres=5000"
    return [
        grib_on(edition, "regular_ll_sfc",
                f"gridType=lambert,{projected}{steps},LoVInDegrees=140,Latin1InDegrees=30,Latin2InDegrees=60"),
        grib_on(edition, "polar_stereographic_sfc", projected + steps),
        grib_on(edition, "regular_ll_sfc", f"gridType=mercator,{projected}DiInMetres=5000,DjInMetres=5000"),
        grib_on(edition, "rotated_ll_sfc", "Ni=6,Nj=5,uvRelativeToGrid=1"),
        grib_on(edition, "reduced_gg_pl_32", "N=2,Nj=4,latitudeOfFirstGridPointInDegrees=59.444", rows=(6, 9, 9, 6))]


GRIBS = [grib(packing) for packing in ("simple", "complex", "complex_spatial_differencing", "png", "ccsds", "ieee")]
NETCDFS = [
    cf("NETCDF3_CLASSIC"), cf("NETCDF4"), wrf(),
    projected(grid_mapping_name="lambert_conformal_conic", standard_parallel=[30.0, 60.0], earth_radius=6371229.0,
              longitude_of_central_meridian=140.0, latitude_of_projection_origin=30.0),
    projected(grid_mapping_name="rotated_latitude_longitude", grid_north_pole_latitude=40.0,
              grid_north_pole_longitude=-170.0),
    listed([35, 36], [139, 140]),
    listed([30] * 3 + [0] * 4 + [-30] * 3, [0, 120, 240, 0, 90, 180, 270, 0, 120, 240])]
RAYS = table("time,azimuth,elevation,range,radial_speed,cnr", lambda i: f"{90 * i % 360},60,100,{i},-10")
OOXML = "http://schemas.openxmlformats.org"
SHEET = f'xmlns="{OOXML}/spreadsheetml/2006/main"'
LINK = f"{OOXML}/officeDocument/2006/relationships"
BOX = "BBOX=139.9,39.9,140.3,40.2&CRS=CRS:84&WIDTH=9&HEIGHT=9"
SEEDS: dict[str, list[str | bytes]] = {
    "logger": ["time,speed 10m,direction 10m\n2024-01-01 00:00,5,10\n2024-01-01 00:10,6,20\n",
               "日付,時刻,平均風速58m(m/s),風向50m\n2024/1/1,23:50,5,北\n2024/1/1,24:00,6,静穏\n"],
    "lists": ["year,最大風速 (m/s),最大瞬間風速\n2001,20.5,30\n2002,18 ],25\n2003,22,31\n2004,19,28\n",
              "sector,frequency,A,k\n0,40,8,2\n180,60,9,2.2\n", "id,lat,lon,hub\na,40,140,100\n",
              "tab\n40 140 100\n2 1 0\n40 60\n5 500 400\n10 500 600\n",
              "66666 9119  001 0045 9119 0 6   NAME  19920701\n91092706 002 5 325 1293  935     095\n",
              "観測所番号,観測所名,都府県振興局,緯度(度),緯度(分),経度(度),経度(分),海面上の高さ,風速計の高さ\n1,a,b,40,1,140,2,5,10\n"],
    "sheet": [f'<worksheet {SHEET}><sheetData><row r="1">'
              + "".join(f'<c r="{column}1" t="inlineStr"><is><t>{title}</t></is></c>'
                        for column, title in (("A", "time"), ("B", "speed 10m"))) + "</row>"
              + "".join(f'<row r="{i}"><c r="A{i}" s="1"><v>{45292 + i / 144}</v></c><c r="B{i}"><v>{i}</v></c></row>'
                        for i in (2, 3, 4)) + "</sheetData></worksheet>"],
    "grib": [*GRIBS],
    "grib1": [*grib_grids(1), grib_on(1, "regular_ll_sfc", packing="second_order"),
              grib_on(1, "regular_ll_sfc", "Ni=6,Nj=5,bitmapPresent=1,missingValue=3") + b"stray" + GRIBS[0]],
    "grib-grids": grib_grids(2),
    "netcdf": [*NETCDFS],
    "ingest": [*NETCDFS, GRIBS[0], *grib_grids(1)],
    "rays": [RAYS, cfradial(),
             "HeaderSize=2\ntimezone=UTC+9\nScanAngle (°)=28\nTimestamp\tPosition\t40m CNR (dB)\t"
             "40m Radial Wind Speed (m/s)\n"
             + "".join(f"2024/01/01 09:00:{i:02}.50\t{[0, 90, 180, 270, 'V'][i % 5]}\t-5\t{i}\n" for i in range(10)),
             "Range gate length (m):\t30.0\nStart time:\t20231231 23:59:58.00\n****\n"
             + "".join(f"23.999{i} {60 * i} 60\n 0 {i} 1.2 1E-5\n" for i in range(6))],
    "samples": [table("time,speed", str),
                "azimuth,elevation,true_azimuth,true_elevation\n1,1,0,1\n91,1,90,1\n181,1,180,1\n"],
    "sensors": [table("time,roll,pitch,heading,v_east,v_north,v_up", lambda i: f"{i},1,{30 * i},0,0.1,0"),
                table("time,rain,snow", lambda i: f"{i % 2},0"), RAYS.replace(",90,", ",45,")],
    "curve": ["Wind speed (m/s),Power (kW)\n3,0\n8,900\n12,2000\n25,2000\n", "風速;出力\nm/s;MW\n3;0\n9;1,5\n20;2\n"],
    "metadata": [json.dumps({"measurement_location": [{
        "name": "m", "latitude_ddeg": 40, "longitude_ddeg": 140,
        "logger_main_config": [{"date_from": "2024-01-01T00:00:00", "offset_from_utc_hrs": 9,
                                "timestamp_is_end_of_period": True}],
        "measurement_point": [{"measurement_type_id": "wind_speed", "height_m": 58, "logger_measurement_config": [
            {"measurement_units_id": "mph", "column_name": [{"column_name": "a", "statistic_type_id": "avg"}]}]}]}]})],
    "text": ["2024-01/2024-02-03T04:05:06+09:00", "PT10M", "POLYGON((139 40,140 40,140 41,139 40))", "POINT(1 2)",
             '{"type":"Polygon","coordinates":[[[139,40],[140,40],[140,41]]]}', '{"lat":40,"lon":140,"pins":{}}'],
    "query": ["point-climate&model=m&lat=40&lon=140&height=80&n=7&sectors=12&density=1.2&format=tab",
              "point&model=m&lat=40.05&lon=140.05&interpolation=bilinear&from=2024-01-02&to=2024-01-03&format=csv",
              "series&of=a@60&step=PT3H&extrapolate=true", "compare&test=m@60&reference=a@60&pairs=true&format=html",
              "kpi&test=a@40&reference=a@60&minSpeed=2&sector=10-200&format=html&lang=ja",
              "shear&of=a&heights=40,60&hubHeight=90&format=html", "turbulence&of=a@60&format=html",
              "mcp&target=a@60&reference=m@60&sectors=4&method=matrix&seed=1&format=html",
              "mcp-long-term&target=a@60&reference=m@60&longTermFrom=2024-01-02&sectors=1",
              f"wms&REQUEST=GetMap&LAYERS=m_speed&FORMAT=image/png&{BOX}&TIME=2024-01-02&COLORSCALERANGE=0,9",
              f"wms&REQUEST=GetFeatureInfo&QUERY_LAYERS=m_mean_speed&{BOX}&I=4&J=4&ELEVATION=80&DIM_EXPONENT=0.2",
              "wms&REQUEST=GetLegendGraphic&LAYER=m_speed&COLORSCALERANGE=0,9",
              "wmts&REQUEST=GetTile&LAYER=m_speed&TILEMATRIXSET=WebMercatorQuad&TILEMATRIX=1&TILEROW=0&TILECOL=1",
              "position&coords=POINT(140 40)&z=80&datetime=2024-01-02/..", "cube&bbox=140,40,141,41&z=50",
              "wcs&REQUEST=GetCoverage&COVERAGEID=m_mean_speed&SUBSET=Lat(40,41)&SCALESIZE=Long(9),Lat(9)",
              "wcs&VERSION=1.0.0&REQUEST=GetCoverage&COVERAGE=m_direction&BBOX=140,40,141,41&RESX=0.1&RESY=0.1",
              "radius&coords=POINT(140 40)&within=50&z=R3/80/20", "validation&model=m",
              "extremes&of=a@60&returnPeriod=50&format=html", "suitability&of=a@60&v0=34&roughness=II&format=html",
              "quality&of=a&format=html", "evidence&of=a&column=speed 60m", "point-storms&lat=40&lon=140&radius=300",
              "net-energy&target=a@60&turbine=generic-5mw&format=html",
              "yield&of=s/a@60&wake=jensen&k=0.05&ti=0.08&compare=false", "flow&direction=200&speed=9&wake=turbopark",
              "point&model=m&lat=40&lon=140&height=80&dem=d&corrected=true",
              "rule&type=sector-ratios&ratios=1,0.9&from=2024-01-01"],
}


def write_empty_workbook(path: Path) -> None:
    def links(*pairs: tuple[str, str]) -> str:
        return f'<Relationships xmlns="{OOXML}/package/2006/relationships">' + "".join(
            f'<Relationship Id="{kind}" Type="{LINK}/{kind}" Target="{to}"/>' for kind, to in pairs
        ) + "</Relationships>"

    office = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("[Content_Types].xml", f'<Types xmlns="{OOXML}/package/2006/content-types">'
                      f'<Override PartName="/xl/workbook.xml" ContentType="{office}.sheet.main+xml"/>'
                      f'<Override PartName="/xl/styles.xml" ContentType="{office}.styles+xml"/></Types>')
        book.writestr("xl/workbook.xml", f'<workbook {SHEET} xmlns:r="{LINK}"><sheets>'
                      '<sheet name="s" sheetId="1" r:id="worksheet"/></sheets></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", links(("worksheet", "worksheets/sheet1.xml")))
        book.writestr("xl/styles.xml",
                      f'<styleSheet {SHEET}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>')


@contextmanager
def scratch_for(target: str) -> Iterator[Path]:
    """The folder that a target takes for its temporary files."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_empty_workbook(folder / "empty.xlsx")
        (folder / "rays").write_text(RAYS)
        if target == "query":
            (folder / "m.nc").write_bytes(cf("NETCDF4", 120))
            (folder / "a.csv").write_text("time,speed 40m,speed 60m,speed 60m std,direction 60m\n" + "".join(
                f"{datetime(2024, 1, 1) + timedelta(minutes=10 * i)},{6 + 4 * math.sin(i / 9):.2f},"
                f"{7 + 4 * math.sin(i / 9.1):.2f},0.{i % 9 + 1},{i % 360}\n" for i in range(600)))
            (folder / "f.csv").write_text("lat,lon\n40,140\n40,140.01\n40.01,140\n")
            (folder / "d.asc").write_text("ncols 2\nnrows 2\nxllcorner 139.5\nyllcorner 39.5\ncellsize 1\n1 20 300 4")
            for words in (["ingest", folder / "m.nc", "--model", "m"], "site add s --lat 40 --lon 140".split(),
                          ["import", "s", "a", folder / "a.csv"], ["windfarm", "add", "f", folder / "f.csv"],
                          ["layer", "add", "d", folder / "d.asc", "--role", "elevation", "--crs", "EPSG:4326"]):
                seconds(KAZAMI, "--home", folder / "home", *words)
        yield folder
