namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on materials, cover, and the kinds of construction (9.2, and chapters 19, 20 and 26).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class GeneralSubjects
{
    public static readonly Subject ConcreteStrength = new("9.2.1.1 19.2.1.1", "5.1.1", "7.1.1", "");

    public static readonly Subject Lightweight = new("19.2.4", "8.6.1", "13.2", "3.4.2");

    public static readonly Subject ExposureStrength = new("19.3.2.1", "4.3.1", "6.2.2 6.3.1", "");

    public static readonly Subject ConcreteMix = new("19.3.1.1 26.4.2.2 26.4.3", "4.2.1 5.2", "6.4 7.2", "");

    public static readonly Subject AggregateSize = new("26.4.2.1", "3.3.2", "5.3.2", "");

    public static readonly Subject SteelYield = new(
        "9.2.1.2 20.2.2.1 20.2.2.2 20.2.2.3 20.2.2.4",
        "8.5.2 9.4",
        "10.5.2 11.4",
        "3.2.4"
    );

    public static readonly Subject DeformedBars = new("20.2.1.1", "3.5.1", "", "");

    public static readonly Subject BarProduct = new("20.2.1.3", "3.5.3", "5.5.3", "");

    public static readonly Subject Embedments = new("9.2.1.3 20.7", "6.3", "8.3", "", aci2019: "9.2.1.3 20.6");

    public static readonly Subject Joints = new("9.2.2.1", "7.9", "9.9", "3.16.9");

    public static readonly Subject Cover = new(
        "9.7.1.1 20.6.1.3.1",
        "7.7.1",
        "9.7.1",
        "3.16.7",
        aci2019: "9.7.1.1 20.5.1.3.1"
    );

    public static readonly Subject SevereExposure = new(
        "20.6.1.1 20.6.1.4 24.3.5",
        "7.7.6 7.7.8 10.6.5",
        "9.7.5 9.7.7 12.6.5",
        "",
        aci2019: "20.5.1.1 20.5.1.4 24.3.5"
    );

    public static readonly Subject ClearSpacing = new("9.7.2.1 25.2.1 25.2.2", "7.6.1 7.6.2", "9.6.1 9.6.2", "3.16.6");

    public static readonly Subject Prestress = new(
        "9.2.3.2 9.3.4 9.4.1.3 9.5.2.3 9.5.4.4 9.6.2 9.7.4",
        "9.5.4 11.3 12.9",
        "11.5.4 13.4 14.9",
        "3.4.4 3.5.9",
        aci2019: "9.2.3.2 9.3.4 9.4.1.3 9.5.2.3 9.5.4.4 9.6.2 9.6.3.2 9.7.4"
    );

    public static readonly Subject Composite = new(
        "9.2.2.2 9.3.1.1.3 9.3.1.2 9.3.2.2 9.5.3.2 9.5.4.7 24.2.5",
        "8.14 9.5.5",
        "10.12 11.5.5",
        ""
    );

    public static readonly Subject OtherSteel = new(
        "9.7.1.4 25.4.4 25.4.5 25.4.6 25.4.7 25.5.3 25.5.4 25.6",
        "7.6.6 12.4 12.6 12.7 12.8 12.18 12.19",
        "9.6.6 14.4 14.6 14.7 14.8 14.18 14.19",
        "3.5.4 3.5.6 3.5.7 3.5.8",
        aci2019: "9.7.1.5 25.4.4 25.4.5 25.4.6 25.4.7 25.5.3 25.5.4 25.6"
    );

    public static readonly Subject BentBars = new(
        "9.7.3.7 9.7.6.2.3 9.7.6.2.4 22.5.10.5.4 22.5.10.6",
        "11.4.5.2 11.4.7.4 11.4.7.5 11.4.7.6 12.10.1 12.13.4",
        "13.5.4.2 14.10.1 14.13.4",
        "",
        aci2019: "9.7.3.7 9.7.6.2.3 9.7.6.2.4 22.5.8.5.4 22.5.8.6"
    );

    public static readonly Subject Permissions = new(
        "9.4.4.1 9.4.4.3 9.5.4.6 9.6.3.2 25.4.10",
        "11.4.6.2 11.5.2.3 11.5.2.4 11.5.7 12.2.5",
        "13.5.5.2 13.6.2.3 13.6.2.4 14.2.5",
        "",
        aci2019: "9.4.4.1 9.4.4.3 9.5.4.6 9.6.3.3 25.4.10"
    );
}
