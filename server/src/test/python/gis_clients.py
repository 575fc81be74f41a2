"""Meets a server of SmallGrib with OWSLib, GDAL and netCDF4. Its wind is 24 m/s at 140 E 40.05 N, else 2 to 4."""
import json
import subprocess
import sys
import urllib.request
from pathlib import Path

import netCDF4
from owslib.util import ServiceException
from owslib.wms import WebMapService
from owslib.wmts import WebMapTileService

root, folder = sys.argv[1], Path(sys.argv[2])


def values(source, lon, lat):
    return [float(word) for word in subprocess.check_output(
        ["gdallocationinfo", "-valonly", "-wgs84", str(source), str(lon), str(lat)], text=True, cwd=folder).split()]


for version in ("1.1.1", "1.3.0"):
    wms = WebMapService(root + "/wms", version=version)
    assert wms["msm_speed"].boundingBoxWGS84 == (139.46875, 39.775, 140.53125, 40.225)
    assert wms["msm_speed"].timepositions == ["2024-01-01T00:00:00Z/2024-01-01T02:00:00Z/PT1H"]
    plane, utm = (-99000, -9000, -50000, 19000), (385000, 4420000, 445000, 4448000)
    for system, box in (("EPSG:4326", (139.6, 39.9, 140.4, 40.2)), ("EPSG:4612", (139.6, 39.9, 140.4, 40.2)),
                        ("EPSG:6678", plane), ("EPSG:2452", plane), ("EPSG:6691", utm), ("EPSG:3100", utm)):
        if (version, system) == ("1.3.0", "EPSG:6678"):
            # OWSLib turns a box round only for the systems in its own list, which lacks this one.
            box = (box[1], box[0], box[3], box[2])
        view = dict(layers=["msm_mean_speed", "msm_speed"], srs=system, bbox=box, size=(90, 50), elevation=10)
        tiff = folder / "map.tif"
        tiff.write_bytes(wms.getmap(format="image/geotiff", **view).read())
        assert values(tiff, 140, 40.05) == [24, 24] and values(tiff, 139.8, 40.1) == [3, 4], (version, system)
        click = wms.getfeatureinfo(format="image/png", info_format="application/json", xy=(1, 1), **view)
        assert json.loads(click.read())["features"][0]["properties"]["value"] == 3
    try:
        wms.getmap(format="image/png", **(view | {"layers": ["none"]}))
        raise AssertionError("no exception")
    except ServiceException as exception:
        assert "LayerNotDefined" in str(exception)

wmts = WebMapTileService(root + "/wmts")
tile = wmts.gettile(layer="msm_speed", tilematrixset="WebMercatorQuad", tilematrix="8", row=96, column=227)
assert tile.read().startswith(b"\x89PNG")

listing = json.loads(subprocess.check_output(["gdalinfo", "-json", f"WMS:{root}/wms?"], cwd=folder))
drawn = next(name for name in listing["metadata"]["SUBDATASETS"].values() if "LAYERS=msm_speed" in name)
for source in (drawn, f"WMTS:{root}/wmts/1.0.0/WMTSCapabilities.xml,layer=msm_speed,style=default"):
    # The mark is pale yellow, and the rest dark.
    assert values(source, 140, 40.05)[1] > 200 > 130 > values(source, 139.8, 40.1)[1], source

clicked = subprocess.check_output(["gdallocationinfo", "-wgs84", drawn, "140", "40.05"], text=True, cwd=folder)
assert "<layer>msm_speed</layer>" in clicked, clicked

for version in ("2.0.1", "1.0.0"):
    service = folder / f"wcs-{version}.xml"
    service.write_text(f"""<WCS_GDAL><ServiceURL>{root}/wcs?ELEVATION=10&amp;</ServiceURL><Version>{version}</Version>
        <CoverageName>msm_mean_speed</CoverageName></WCS_GDAL>""")
    subprocess.run(["gdal_translate", "-q", service, folder / "wcs.tif"], check=True)
    info = json.loads(subprocess.check_output(["gdalinfo", "-json", folder / "wcs.tif"]))
    assert info["size"] == [17, 9] and info["bands"][0]["type"] == "Float32", info
    assert [round(edge, 6) for edge in info["geoTransform"]] == [139.46875, 0.0625, 0, 40.225, 0, -0.05], info
    for source in (service, folder / "wcs.tif"):
        assert values(source, 140, 40.05) == [24] and values(source, 140, 40.1) == [3], version

subset = folder / "subset.nc"
urllib.request.urlretrieve(root + "/edr/collections/msm/cube?bbox=139.79,39.94,140.21,40.11&z=10&f=NetCDF", subset)
with netCDF4.Dataset(subset) as file:
    assert file["speed"].shape == (3, 4, 7) and file["height"][:] == 10
    assert str(netCDF4.num2date(file["time"][2], file["time"].units)) == "2024-01-01 02:00:00"
assert values(f"NETCDF:{subset}:u", 140, 40.05) == [24, 24, 24]
assert values(f"NETCDF:{subset}:u", 139.875, 39.95) == [2, 3, 4]
print("The clients agree")
