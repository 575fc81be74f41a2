"""Small synthetic input files. All of them tell of the same seeded wind, so that comparisons and fits succeed."""
import json
import zipfile
from collections.abc import Iterable
from pathlib import Path

import eccodes
import numpy as np
from fuzz_seeds import netcdf

START = np.datetime64("2024-01-01T00:00:00")
MODEL_HOURS = 400 * 24
MAST_RECORDS = 45 * 144
RAW_SECONDS = 1800
AREA = {"type": "Polygon", "coordinates": [[[139.5, 39.8], [140.3, 39.8], [140.3, 40.4], [139.5, 40.4], [139.5, 39.8]]]}
METADATA = {"measurement_location": [{
    "name": "男鹿", "latitude_ddeg": 40.06, "longitude_ddeg": 139.93, "measurement_station_type_id": "mast",
    "logger_main_config": [{"date_from": "2024-01-01T00:00:00", "offset_from_utc_hrs": 0,
                            "timestamp_is_end_of_period": False}],
    "measurement_point": [
        {"name": title, "measurement_type_id": kind, "height_m": 50, "logger_measurement_config": [
            {"column_name": [{"column_name": title, "statistic_type_id": "avg"}]}]}
        for title, kind in (("a", "wind_speed"), ("b", "wind_direction"))]}]}


def wind(hours: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The speed at 100 m, and the direction, so many hours after START."""
    speed = 8 + 4 * np.sin(hours / 17) + 2.5 * np.sin(hours / 5.3) + np.sin(hours / 1400)
    return speed, (250 + 130 * np.sin(hours / 41) + 70 * np.sin(hours / 7.7)) % 360


def components(speed: np.ndarray, direction: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return -speed * np.sin(np.radians(direction)), -speed * np.cos(np.radians(direction))


def table(seconds: np.ndarray, columns: dict[str, object], time: str = "time", zone: str = "Z") -> str:
    """Times are seconds after START. A value that is not a number leaves its cell empty."""
    times = np.datetime_as_string(START + seconds.astype("timedelta64[s]"))
    values = np.column_stack([np.broadcast_to(column, seconds.shape) for column in columns.values()])
    return ",".join([time, *columns]) + "\n" + "".join(
        f"{stamp}{zone}," + ",".join("" if np.isnan(value) else f"{round(value, 2):g}" for value in row) + "\n"
        for stamp, row in zip(times, values.tolist()))


def model(hours: int, levels: list[int], **level_attributes: str) -> bytes:
    scale = np.array([0.78, 1])[:, None, None] * (1 + np.arange(12).reshape(3, 4) / 60)
    return netcdf("NETCDF4", {"time": hours, "level": 2, "lat": 3, "lon": 4}, {
        "time": ("f8", "time", np.arange(hours), {"units": "hours since 2024-01-01 00:00:00"}),
        "level": ("f4", "level", levels, dict(level_attributes)),
        "lat": ("f4", "lat", [39.75, 40, 40.25], {"units": "degrees_north"}),
        "lon": ("f4", "lon", [139.5, 139.75, 140, 140.25], {"units": "degrees_east"}),
        **{name: ("f4", "time level lat lon", values[:, None, None, None] * scale,
                  {"standard_name": f"{way}ward_wind", "units": "m s-1", "cell_methods": "time: point"})
           for name, way, values in zip("uv", ("east", "north"), components(*wind(np.arange(hours))))}})


def rish() -> bytes:
    """A day in the layout of the MSM-S files that fetch downloads."""
    return netcdf("NETCDF3_CLASSIC", {"time": 24, "lat": 2, "lon": 2}, {
        "time": ("f4", "time", np.arange(24), {"units": "hours since 2024-01-01 00:00:00+00:00"}),
        "lat": ("f4", "lat", [40.05, 40], {"units": "degrees_north"}),
        "lon": ("f4", "lon", [140, 140.0625], {"units": "degrees_east"}),
        **{name: ("f4", "time lat lon", values[:, None, None], {"standard_name": f"{way}ward_wind", "units": "m/s"})
           for name, way, values in zip("uv", ("east", "north"), components(*wind(np.arange(24))))}})


def grib(leads: Iterable[int]) -> bytes:
    """One run of 1 January 2024, with its terrain and its mask of land."""
    fields = [("orog", 0, np.arange(30) % 6 * 40.0), ("lsm", 0, 1.0 * (np.arange(30) % 6 > 2))]
    for lead in leads:
        fields += [(name, lead, value * (1 + np.arange(30) / 90))
                   for name, value in zip(("10u", "10v"), components(*wind(np.array(lead))))]
    messages = b""
    for name, lead, values in fields:
        message = eccodes.codes_grib_new_from_samples("regular_ll_sfc_grib2")
        eccodes.codes_set_key_vals(message, (
            f"shortName={name},dataDate=20240101,dataTime=0,step={lead},bitsPerValue=12,Ni=6,Nj=5,"
            "latitudeOfFirstGridPoint=40400000,latitudeOfLastGridPoint=39600000,jDirectionIncrement=200000,"
            "longitudeOfFirstGridPoint=139400000,longitudeOfLastGridPoint=140400000,iDirectionIncrement=200000"))
        eccodes.codes_set_values(message, values)
        messages += eccodes.codes_get_message(message)
        eccodes.codes_release(message)
    return messages


def logger_files(random: np.random.Generator) -> dict[str, str | bytes]:
    seconds = 600 * np.arange(MAST_RECORDS)
    speed, direction = wind(seconds / 3600)
    speed = speed + random.normal(0, 0.4, MAST_RECORDS).clip(-1, 1)

    def at(height: int) -> np.ndarray:
        return (speed * (height / 100) ** 0.14 + random.normal(0, 0.1, MAST_RECORDS)).clip(0.1)

    def vane() -> np.ndarray:
        return (direction + random.normal(0, 3, MAST_RECORDS)) % 360

    low, high = at(40), at(60)
    high[900:930], high[2000], high[3000:3020] = 3.3, 31, 99999
    mast = table(seconds + 9 * 3600, {
        "平均風速40m(m/s)": low, "平均風速60m(m/s)": high, "風速標準偏差60m(m/s)": 0.3 + 0.08 * at(60),
        "風向58m(度)": vane(), "気温(℃)": 3 + 5 * np.sin(seconds / 90000), "気圧(hPa)": 1010 + 9 * np.sin(seconds / 2e5),
    }, time="日時", zone="")
    gaps = np.where((seconds // 21600 % 11 == 3) | (seconds // 86400 == 20), np.nan, 1)
    lidar = table(seconds, {
        f"{name} {height}m": values * gaps for height in (60, 100)
        for name, values in (("speed", at(height)), ("direction", vane()), ("speed std", 0.3 + 0.09 * at(height)))})
    return {
        "マスト.csv": mast.encode("cp932"),
        "lidar.csv": lidar,
        "plain.csv": table(seconds[:300], {"speed 30m": at(30)[:300], "direction 30m": vane()[:300]}, zone=""),
        "untitled.csv": table(seconds[:300], {"a": at(50)[:300], "b": vane()[:300]}, zone=""),
        "flags.csv": "Sensor,Start,Stop,Reason\nAll,2024-01-05 00:00,2024-01-05 06:00,点検\n"
                     "40m,2024-01-09 12:00,2024-01-10 00:00,=icing\n"}


def raw_files(random: np.random.Generator) -> dict[str, str]:
    seconds = np.arange(RAW_SECONDS)
    gusts = np.convolve(random.normal(0, 1, RAW_SECONDS), np.exp(-np.arange(30) / 6), "same") / 2
    speed = 8 + seconds / 900 + gusts
    east, north = components(speed, 260 + 4 * np.sin(seconds / 70))

    def rays(azimuth: np.ndarray | int, elevation: np.ndarray | int, *gates: int, heave: np.ndarray | int = 0) -> str:
        bearing, rise = np.radians(azimuth), np.radians(elevation)
        radial = (east * np.sin(bearing) + north * np.cos(bearing)) * np.cos(rise) - heave * np.sin(rise)
        first, *others = (table(seconds, {
            "azimuth": azimuth, "elevation": elevation, "range": gate,
            "radial_speed": radial + random.normal(0, 0.1, RAW_SECONDS),
            "cnr": random.normal(-14 - gate / 150, 3, RAW_SECONDS), "status": 1,
            "mean_error": random.uniform(0, 10, RAW_SECONDS), "dispersion": random.uniform(0, 1, RAW_SECONDS),
        }) for gate in gates)
        return first + "".join(other.partition("\n")[2] for other in others)

    heave = 0.5 * np.sin(seconds / 1.3)
    cup = np.convolve(speed, [0.55, 0.3, 0.15])[:RAW_SECONDS].clip(5)
    return {
        "scan.csv": rays(240 + 3 * (seconds % 15), 3, 500, 1000, 1500),
        "first.csv": rays(250, 3, 1000),
        "second.csv": rays(330, 3, 1000),
        "beams.csv": rays(90 * (seconds % 5 % 4), np.where(seconds % 5 == 4, 90, 62), 100, heave=heave),
        "motion.csv": table(seconds, {"roll": 0.5 * np.sin(seconds / 1.1), "pitch": np.sin(seconds / 1.7),
                                      "heading": 0, "v_east": 0, "v_north": 0, "v_up": heave}),
        "weather.csv": table(600 * np.arange(4), {"rain": [0, 1, 0, 0], "snow": [0, 0, 1, 0]}),
        "targets.csv": "name,azimuth,elevation,true_azimuth,true_elevation\n灯台,10.4,1.1,10,1\nmast,100.2,2,100,2.1\n"
                       "tower,200.5,0.4,200,0.5\npylon,290.3,1.2,290,1\n",
        "cup.csv": table(seconds, {"speed": cup}),
        "sonic.csv": table(seconds, {"speed": speed})}


def write(folder: Path) -> None:
    random = np.random.default_rng(1)
    contents: dict[str, str | bytes] = {
        "heights.nc": model(MODEL_HOURS, [10, 100], units="m", standard_name="height", positive="up"),
        "levels.nc": model(48, [1000, 850], units="hPa", standard_name="air_pressure", positive="down"),
        "rish.nc": rish(),
        "run.grib2": grib(range(24)),
        "curve.csv": "Wind speed (m/s),Power (kW)\n3,0\n5,300\n8,1300\n10,2400\n12,3000\n25,3000\n",
        "area.geojson": json.dumps(AREA),
        "metadata.json": json.dumps(METADATA, ensure_ascii=False),
        "notes.txt": "This is no table of wind.\n",
        **logger_files(random),
        **raw_files(random)}
    folder.mkdir()
    for name, content in contents.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    with zipfile.ZipFile(folder / "plain.zip", "w") as archive:
        archive.writestr(zipfile.ZipInfo("観測/plain.csv"), contents["plain.csv"], zipfile.ZIP_DEFLATED)
