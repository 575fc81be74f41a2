"""The requests to the map services: tiles, WMS, WMTS and EDR."""
from collections.abc import Iterator
from urllib.parse import quote

from release.case import Request

LAYERS = [f"msm_{kind}" for kind in (
    "speed", "mean_speed", "power_density", "weibull_a", "weibull_k", "capacity_factor", "terrain")] + [
    "coast_mean_speed", "aloft_speed", "run_speed", "sites", "coastline", "nothing"]
TILE_SETTINGS = ["time=2023-03", "time=2023-01-15T03:00:00Z", "time=2023-01-10/2023-01-20", "time=2031", "time=?",
                 "from=2023-02-01&to=2023-02-10", "height=140", "height=-1", "level=850", "exponent=0.15",
                 "n=7&base=10", "turbine=own", "turbine=none", "range=5,10", "range=?", "smooth=false", "style=arrows",
                 "style=barbs"]
WMS_SETTINGS = ["TIME=2023-03", "TIME=2023-01-10/2023-01-20", "TIME=?", "FROM=2023-02-01&TO=2023-02-10",
                "ELEVATION=140", "DIM_EXPONENT=0.15", "N=7&BASE=10", "DIM_TURBINE=own", "COLORSCALERANGE=5,10",
                "SMOOTH=false", "TRANSPARENT=TRUE", "BGCOLOR=0x102030", "SLD_BODY=x", "DIM_LEVEL=850",
                "TIME=?&EXCEPTIONS=INIMAGE", "TIME=?&EXCEPTIONS=BLANK"]
# Northern Honshu in each coordinate system, or as near as the system's meridian allows.
BOXES = {"CRS:84": "139,39,142,41.5", "EPSG:4326": "39,139,41.5,142", "EPSG:6668": "39,139,41.5,142",
         "EPSG:3857": "15450000,4720000,15800000,5090000",
         **{f"EPSG:{code}": "-900000,-1500000,2400000,1600000" for code in range(6669, 6688)},
         **{f"EPSG:{code}": "-900000,4000000,2400000,5000000" for code in range(32651, 32657)}}
WMS = "/wms?SERVICE=WMS&VERSION=1.3.0"
OLD_WMS = "/wms?service=WMS&version=1.1.1"
VIEW = "WIDTH=120&HEIGHT=100&CRS=CRS:84&BBOX=139,39,142,41.5"
OLD_VIEW = "width=120&height=100&srs=EPSG:4326&bbox=139,39,142,41.5"
WMTS_TILE = ("/wmts?SERVICE=WMTS&VERSION=1.0.0&REQUEST=GetTile&FORMAT=image/png&STYLE=default"
             "&TILEMATRIXSET=WebMercatorQuad&TILEMATRIX=6&TILEROW=24&TILECOL=56")
SUBSETS = ["position?coords=POINT(139.93 40.05)", "area?coords=POLYGON((139.5 40,140 40,140 40.4,139.5 40))",
           "cube?bbox=139.7,39.9,140.1,40.2"]
SUBSET_SETTINGS = ["z=80", "z=?", "level=850", "parameter-name=u,speed", "parameter-name=?", "crs=CRS84",
                   "crs=EPSG:3857", "f=CoverageJSON", "f=NetCDF", "exponent=0.15", "n=7&base=10"]


def tiles() -> Iterator[str]:
    yield from ("/tiles", "/tiles/msm_speed/2/9/9.png", "/tiles/msm_speed/0/0/0.png", "/tiles/msm_speed/6/0/0.png")
    yield from ("/tiles/msm_speed/legend.json?range=5,10", "/tiles/msm_speed/value.json?lat=0&lon=0")
    for layer in LAYERS:
        yield from (f"/tiles/{layer}/6/56/24.png", f"/tiles/{layer}/legend.json")
        yield f"/tiles/{layer}/value.json?lat=40.05&lon=139.93"
    for layer in ("msm_speed", "msm_capacity_factor"):
        for setting in TILE_SETTINGS:
            yield f"/tiles/{layer}/6/56/24.png?{setting}"
            yield f"/tiles/{layer}/value.json?lat=40.05&lon=139.93&{setting}"


def wms() -> Iterator[str]:
    yield from ("/wms", f"{WMS}&REQUEST=Nothing", f"{WMS}&REQUEST=GetMap", f"{OLD_WMS}&request=GetMap")
    for service in (WMS, OLD_WMS, f"{WMS}&ELEVATION=140&TIME=2023&COLORSCALERANGE=5,10"):
        yield f"{service}&REQUEST=GetCapabilities"
    for layer in LAYERS:
        yield f"{WMS}&REQUEST=GetLegendGraphic&LAYER={layer}&FORMAT=image/png"
        yield f"{WMS}&REQUEST=GetMap&{VIEW}&LAYERS={layer}&FORMAT=image/png"
        yield f"{WMS}&REQUEST=GetMap&{VIEW}&LAYERS={layer}&FORMAT=image/geotiff"
        for format in ("text/plain", "text/html", "application/json"):
            yield f"{WMS}&REQUEST=GetFeatureInfo&{VIEW}&QUERY_LAYERS={layer}&I=37&J=57&INFO_FORMAT={format}"
    for setting in WMS_SETTINGS:
        yield f"{WMS}&REQUEST=GetMap&{VIEW}&LAYERS=msm_capacity_factor&FORMAT=image/png&{setting}"
        yield (f"{WMS}&REQUEST=GetFeatureInfo&{VIEW}&QUERY_LAYERS=msm_capacity_factor&I=37&J=57"
               f"&INFO_FORMAT=application/json&{setting}")
    for crs, box in {**BOXES, "EPSG:27700": "0,0,1,1"}.items():
        yield f"{WMS}&REQUEST=GetMap&WIDTH=99&HEIGHT=99&CRS={crs}&BBOX={box}&LAYERS=msm_speed&FORMAT=image/geotiff"
    for format in ("image/png", "image/jpeg", "image/geotiff", "image/gif"):
        yield f"{OLD_WMS}&request=GetMap&{OLD_VIEW}&layers=msm_mean_speed,msm_terrain&format={format}"
    yield f"{WMS}&REQUEST=GetMap&{VIEW}&LAYERS=msm_speed,sites&STYLES=barbs,&FORMAT=image/png"
    yield f"{WMS}&REQUEST=GetLegendGraphic&LAYER=msm_speed&FORMAT=image/jpeg&COLORSCALERANGE=5,10"
    yield f"{OLD_WMS}&request=GetFeatureInfo&{OLD_VIEW}&query_layers=msm_speed,msm_terrain&x=37&y=57"


def wmts() -> Iterator[str]:
    yield from ("/wmts", "/wmts?SERVICE=WMTS&REQUEST=GetCapabilities", "/wmts/1.0.0/WMTSCapabilities.xml")
    for layer in ("msm_speed", "msm_mean_speed&TIME=2023-03&ELEVATION=140", "nothing"):
        yield f"{WMTS_TILE}&LAYER={layer}"


def edr() -> Iterator[str]:
    yield from ("/edr", "/edr/conformance", "/edr/collections")
    yield from (f"/edr/collections/{model}" for model in ("msm", "coast", "aloft", "nothing"))
    yield "/edr/collections/run/position?coords=MULTIPOINT((139.9 40),(140.1 40.2))"
    yield from (f"/edr/collections/msm/{kind}?coords=POINT(0 0)&bbox=0,0,1,1" for kind in ("position", "area", "cube"))
    for subset in SUBSETS:
        yield f"/edr/collections/aloft/{subset}&level=850"
        for setting in SUBSET_SETTINGS:
            yield f"/edr/collections/msm/{subset}&datetime=2023-01-15T00:00:00Z/2023-01-15T05:00:00Z&{setting}"


def cases() -> Iterator[Request]:
    for target in (*tiles(), *wms(), *wmts(), *edr()):
        yield Request("GET", quote(target, safe="/?&=:,"))
    proxy = (("X-Forwarded-Proto", "https"), ("X-Forwarded-Host", "wind.example"), ("X-Forwarded-Prefix", "/kazami"))
    yield Request("GET", f"{WMS}&REQUEST=GetCapabilities", headers=proxy)
    for layer in ("msm_speed", "sites"):
        yield Request("GET", f"/tiles/{layer}/6/56/24.png", headers=(("Origin", "https://maps.example"),))
