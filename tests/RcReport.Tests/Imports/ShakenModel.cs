using static RcReport.Tests.Imports.SampleExport;

namespace RcReport.Tests.Imports;

/// <summary>Exports of a two-storey portal, 7.5 m high, with the tables of an earthquake. Its floors weigh 1961.33 kN together.</summary>
internal static class ShakenModel
{
    public const string Masses = "Mass Summary by Story";
    public const string Modes = "Modal Participating Mass Ratios";
    public const string BaseReactions = "Base Reactions";
    public const string Drifts = "Story Drifts";
    public const string Spreads = "Story Max Over Avg Drifts";
    public const string StoreyForces = "Story Forces";

    private const string Names = "Output Case|Case Type|Step Type|";

    /// <summary>In the layout of ETABS 21, with response spectra, static earthquakes and a wind.</summary>
    public static EtabsWorkbook Etabs()
    {
        var model = Portal();
        model.Pattern("Dead", "Dead");
        model.Pattern("Live", "Live");
        model.Pattern("Wind", "Wind");
        model.Pattern("EQX", "Seismic");
        model.Pattern("EQY", "Seismic");
        model.With(
            Masses,
            "Story|UX|UY|UZ\n|kg|kg|kg\nLantai 3|80000|80000|0\nLantai 2|120000|120000|0\nBase|9000|9000|0"
        );
        model.With(
            Modes,
            """
            Case|Mode|Period|UX|UY|UZ|SumUX|SumUY|SumUZ|RX|RY|RZ
            ||sec
            Modal|1|0.52|0|0.88|0|0|0.88|0|0|0|0
            Modal|2|0.35|0.86|0|0|0.86|0.88|0|0|0|0
            Modal|3|0.11|0.07|0.11|0|0.93|0.99|0|0|0|0.8
            """
        );
        model.With(
            BaseReactions,
            $"""
            {Names}FX|FY|FZ|MX|MY|MZ
            |||kN|kN|kN|kN-m|kN-m|kN-m
            Dead|LinStatic||0|0|2050|0|0|0
            Wind|LinStatic||-20|0|0|0|0|0
            EQX|LinStatic||-210|0|0|0|0|0
            EQY|LinStatic||0|-150|0|0|0|0
            RSX|LinRespSpec|Max|200|3|0|0|0|0
            RSY|LinRespSpec|Max|3|198|0|0|0|0
            U5|Combination|Max|260|78|2500|0|0|0
            U5|Combination|Min|-260|-78|2500|0|0|0
            """
        );
        model.With(
            Drifts,
            $"""
            Story|{Names}Direction|Drift|Label
            Lantai 3|RSX|LinRespSpec|Max|X|0.0015|1
            Lantai 3|RSY|LinRespSpec|Max|Y|0.0016|1
            Lantai 3|EQX|LinStatic||X|0.0017|1
            Lantai 3|EQY|LinStatic||Y|0.0012|1
            Lantai 2|RSX|LinRespSpec|Max|X|0.002|1
            Lantai 2|RSX|LinRespSpec|Max|Y|0.0001|1
            Lantai 2|RSY|LinRespSpec|Max|Y|0.0025|1
            Lantai 2|EQX|LinStatic||X|0.0022|1
            Lantai 2|EQY|LinStatic||Y|0.0019|1
            Lantai 2|U5|Combination|Max|X|0.009|1
            """
        );
        model.With(
            Spreads,
            $"Story|{Names}Direction|Max Drift|Avg Drift|Ratio\n|||||mm|mm|\nLantai 2|RSX|LinRespSpec|Max|X|8|7.5|1.067"
        );
        return model.With(
            StoreyForces,
            $"""
            Story|{Names}Location|P|VX|VY|T|MX|MY
            |||||kN|kN|kN|kN-m|kN-m|kN-m
            Lantai 3|Dead|LinStatic||Bottom|820|0|0|0|0|0
            Lantai 3|Live|LinStatic||Bottom|100|0|0|0|0|0
            Lantai 3|RSX|LinRespSpec|Max|Bottom|0|110|2|0|0|0
            Lantai 3|RSY|LinRespSpec|Max|Bottom|0|2|108|0|0|0
            Lantai 2|Dead|LinStatic||Top|1960|0|0|0|0|0
            Lantai 2|Dead|LinStatic||Bottom|2050|0|0|0|0|0
            Lantai 2|Live|LinStatic||Bottom|350|0|0|0|0|0
            Lantai 2|RSX|LinRespSpec|Max|Bottom|0|200|3|0|0|0
            Lantai 2|RSY|LinRespSpec|Max|Bottom|0|3|198|0|0|0
            """
        );
    }

    /// <summary>The same results in the layout of ETABS 2013 to 2016, in tonnes.</summary>
    public static EtabsWorkbook OldEtabs() =>
        Etabs()
            .Without(Spreads, StoreyForces)
            .With(
                Masses,
                "Story|UX|UY|UZ\n|tonf-s²/m|tonf-s²/m|tonf-s²/m\nLantai 3|8.15773|8.15773|0\nLantai 2|12.23659|12.23659|0"
            )
            .With(
                BaseReactions,
                "Load Case/Combo|FX|FY|FZ|MX|MY|MZ\n|tonf|tonf|tonf|tonf-m|tonf-m|tonf-m\nRSX Max|20.3943|0|0|0|0|0\nU5 Max|9|0|0|0|0|0\nU5 Min|-9|0|0|0|0|0"
            )
            .With(
                Drifts,
                "Story|Load Case/Combo|Label|Item|Drift\nLantai 3|RSX Max|1|Max Drift X|0.0015\nLantai 2|RSX Max|1|Max Drift X|0.002"
            );

    /// <summary>In the layout of SAP2000, as text. The floors are joints 2 and 5, and 3 and 6; ~1 is made by meshing.</summary>
    public static string Sap2000() =>
        """
            TABLE:  Joint Coordinates
            Joint|GlobalX|GlobalY|GlobalZ
            Text|m|m|m
            1|0|0|0
            2|0|0|4
            3|0|0|7.5
            4|6|0|0
            5|6|0|4
            6|6|0|7.5
            TABLE:  Connectivity - Frame
            Frame|JointI|JointJ
            Text|Text|Text
            1|1|2
            2|2|3
            3|5|4
            4|5|6
            5|2|5
            TABLE:  Element Forces - Frames
            Frame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3
            Text|m|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m
            5|0|U|Combination|0|-60|0|0|0|-60
            5|3|U|Combination|0|0|0|0|0|30
            5|6|U|Combination|0|60|0|0|0|-60
            TABLE:  Assembled Joint Masses
            Joint|MassSource|U1|U2|U3
            Text|Text|KN-s2/m|KN-s2/m|KN-s2/m
            1|MSSSRC1|4|4|4
            2|MSSSRC1|50|50|50
            3|MSSSRC1|40|40|40
            4|MSSSRC1|4|4|4
            5|MSSSRC1|50|50|50
            6|MSSSRC1|40|40|40
            ~1|MSSSRC1|20|20|20
            SumAccelUX|MSSSRC1|208|0|0
            TABLE:  Modal Participating Mass Ratios
            OutputCase|StepType|StepNum|Period|UX|UY|UZ|SumUX|SumUY|SumUZ|RZ
            Text|Text|Unitless|Sec|Unitless|Unitless|Unitless|Unitless|Unitless|Unitless|Unitless
            MODAL|Mode|1|0.35|0.86|0|0|0.86|0|0|0
            MODAL|Mode|2|0.11|0.07|0|0|0.93|0|0|0
            TABLE:  Base Reactions
            OutputCase|CaseType|StepType|GlobalFX|GlobalFY|GlobalFZ
            Text|Text|Text|KN|KN|KN
            MODAL|LinModal|Mode|999|0|0
            RSX|LinRespSpec|Max|200|0|0
            TABLE:  Joint Displacements
            Joint|OutputCase|CaseType|StepType|U1|U2|U3
            Text|Text|Text|Text|m|m|m
            1|RSX|LinRespSpec|Max|0|0|0
            2|RSX|LinRespSpec|Max|0.0075|0|0
            3|RSX|LinRespSpec|Max|0.01275|0|0
            4|RSX|LinRespSpec|Max|0|0|0
            5|RSX|LinRespSpec|Max|0.008|0|0
            6|RSX|LinRespSpec|Max|0.013|0|0
            """.Replace('|', '\t');
}
