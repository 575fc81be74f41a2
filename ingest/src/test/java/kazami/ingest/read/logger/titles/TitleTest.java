package kazami.ingest.read.logger.titles;

import static org.assertj.core.api.Assertions.assertThat;

import kazami.ingest.UserText;
import kazami.ingest.records.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Titles as loggers and analysts write them; the meanings are model-labelled. */
class TitleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mast - 96.0m Wind Speed Mean | SPEED | 96
            Mast - 96.0m Wind Speed Std Dev | STD | 96
            LiDAR - 97.5m Windvane Mean | DIRECTION | 97.5
            Spd80mN | SPEED | 80
            SPD80MNSTD | STD | 80
            Spd60mSStd | STD | 60
            Spd80mW | SPEED | 80
            Site~ws50~Mean | SPEED | 50
            wind_speed_100m | SPEED | 100
            wind_speed_97_5m | SPEED | 97.5
            windspeed80mean | SPEED | 80
            WS_80_Avg | SPEED | 80
            WD78 | DIRECTION | 78
            Speed 58,5 m [m/s] | SPEED | 58.5
            10-min mean wind speed at 80 m | SPEED | 80
            Speed 100 ft (mph) | SPEED | 30.5
            Ch12_Anem_85.00m_S_Avg_m/s | SPEED | 85
            Ch12_Anem_85.00m_S_SD_m/s | STD | 85
            40m Wind Speed Dispersion (m/s) | STD | 40
            40m Wind Direction (°) | DIRECTION | 40
            40m Data Availability (%) | AVAILABILITY | 40
            Ext Temp (°C) | TEMPERATURE |
            Pressure (hPa) | PRESSURE |
            Wind speed (m/s) | SPEED |
            WS1 | SPEED |
            風速58m | SPEED | 58
            風速②40m | SPEED | 40
            風速(10分平均) | SPEED |
            平均風速(58m) | SPEED | 58
            １０分平均風速　５８ｍ（ｍ／ｓ） | SPEED | 58
            風速10分平均(58m) | SPEED | 58
            高度40m 水平風速 | SPEED | 40
            風向風速計 風速 30m | SPEED | 30
            風速標準偏差58m | STD | 58
            風向50m(度) | DIRECTION | 50
            地上50メートル風向 | DIRECTION | 50
            気温(℃) | TEMPERATURE |
            Spd80mNMax | MAXIMUM | 80
            spd80mnmax | MAXIMUM | 80
            Gust speed 80m | GUST | 80
            Dir78mSStd | DIRECTION_STD | 78
            Mast - 96.0m Turbulence Intensity | TI | 96
            最大瞬間風速58m | GUST | 58
            風向標準偏差50m | DIRECTION_STD | 50
            WS80m_Mx | MAXIMUM | 80
            風速58m極大 | MAXIMUM | 58
            乱流強度58m | TI | 58
            100m Wind Turbulence | TI | 100
            80m Avg [m/s] | SPEED | 80
            98m WV [°] | DIRECTION | 98
            100m_W Avg [m/s] | SPEED | 100
            V_46 | SPEED | 46
            Wind Speed at 100' (m/s) | SPEED | 30.5
            Vane39DEG | DIRECTION | 39
            風向・風速(m/s)平均 | SPEED |
            風向・風速(m/s)風向 | DIRECTION |
            風向・風速(m/s)最大瞬間 | GUST |
            """)
    void aTitleTellsItsQuantityAndHeight(String text, Quantity quantity, Double height) {
        Title title = Title.of(UserText.plain(text));
        assertThat(title.quantity()).isEqualTo(quantity);
        assertThat(title.height()).isEqualTo(height);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ws80min",
                "Spd_10m_min",
                "WS_10_min",
                "WS_60_Min (m/s)",
                "10m Wind Speed min (m/s)",
                "LiDAR - 97.5m Vertical Speed",
                "Vspd_40m_sd",
                "40m Z-wind Dispersion (m/s)",
                "Int Temp (°C)",
                "Current speed 5m",
                "Wave direction",
                "u_wind_speed_80m",
                "Speed 80m - 40m",
                "Wind speed flag 80m",
                "鉛直風速40m",
                "最大風速時風向",
                "Battery (V)",
                "Temp Std 2m",
                "Boom direction 80m",
                "風速58m_データ数",
                "Speed of sound 80m",
                "Ch13_Analog_40.00m_N_SD_C",
                "湿度標準偏差10m",
                "平均蒸気圧(hPa)",
                "気圧(hPa)海面",
                "露点温度(℃)",
                "WTMP",
                "Logger_tmp",
                "W 80m (m/s)",
                "Sigma w 80m (m/s)",
                "Dopp Spect Broad 40m (m/s)",
                "Pitch (deg)",
                "Gust factor 80m",
                "Rain intensity",
                "Turbulence kinetic energy 80m",
                "Relative wind direction",
                "Wdir source"
            })
    void otherColumnsAreNeverTakenForWind(String text) {
        assertThat(Title.of(UserText.plain(text)).quantity()).isNull();
    }
}
