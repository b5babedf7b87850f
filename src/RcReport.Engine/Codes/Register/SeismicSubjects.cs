namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on beams that resist earthquakes (chapter 18, and SNI 1726).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class SeismicSubjects
{
    public static readonly Subject SystemLimits = Subject.Of("SNI 1726:2019", "6.5 7.2.2 T8 T12");

    public static readonly Subject BuildingSystem = Subject.Of("SNI 1726:2019", "7.3.2 7.3.4 7.12.1");

    public static readonly Subject EarthquakeEffect = Subject.Of("SNI 1726:2019", "4.2.2.3 7.4.2");

    public static readonly Subject SeismicAnalysis = new("18.2.2", "21.1.2", "23.2.2", "3.14.2");

    public static readonly Subject GravityFrames = new("18.14", "21.13", "23.9", "");

    public static readonly Subject OrdinaryBars = new("18.3.2", "21.2.2", "", "");

    public static readonly Subject IntermediateBars = new("18.4.2.1", "", "", "");

    public static readonly Subject IntermediateStrength = new("18.4.2.2", "21.3.4.1", "23.10.4.1", "3.14.9");

    public static readonly Subject IntermediateShear = new("18.4.2.3", "21.3.3.1", "23.10.3", "3.14.9");

    public static readonly Subject IntermediateHoops = new(
        "18.4.2.4 18.4.2.5",
        "21.3.4.2 21.3.4.3",
        "23.10.4.2 23.10.4.3",
        "3.14.9"
    );

    public static readonly Subject IntermediateAxial = new("18.4.2.6", "21.3.2", "23.10.2", "");

    public static readonly Subject SpecialConcrete = new("18.2.5", "21.1.4", "23.2.4", "3.14.2");

    public static readonly Subject SpecialSteel = new("18.2.6", "21.1.5", "23.2.5", "3.14.2");

    public static readonly Subject SpecialBarProduct = new("20.2.2.5", "21.1.5.2", "", "");

    public static readonly Subject SpecialCouplers = new(
        "18.2.7 18.2.8 18.6.3.4",
        "21.1.6 21.1.7 21.5.2.4",
        "23.2.6 23.2.7 23.3.2.4",
        ""
    );

    public static readonly Subject SpecialProportions = new("18.6.2.1", "21.5.1", "23.3.1", "3.14.3");

    public static readonly Subject SpecialBars = new("18.6.3.1", "21.5.2.1", "23.3.2.1", "3.14.3");

    public static readonly Subject SpecialStrength = new("18.6.3.2", "21.5.2.2", "23.3.2.2", "3.14.3");

    public static readonly Subject SpecialLaps = new("18.6.3.3", "21.5.2.3", "23.3.2.3", "3.14.3");

    public static readonly Subject SpecialPrestress = new("18.6.3.5", "21.5.2.5", "", "");

    public static readonly Subject SpecialHoops = new(
        "18.6.4.1 18.6.4.3 18.6.4.4 18.6.4.5 18.6.4.6 25.3.4 25.7.4",
        "21.5.3.1 21.5.3.2 21.5.3.4 21.5.3.5 21.5.3.6",
        "23.3.3.1 23.3.3.2 23.3.3.4",
        "3.14.3"
    );

    public static readonly Subject SpecialLegs = new("18.6.4.2 25.3.5", "21.5.3.3", "23.3.3.3", "");

    public static readonly Subject SpecialAxial = new("18.6.4.7", "21.6.1", "23.4.1", "3.14.4");

    public static readonly Subject SpecialShear = new(
        "18.6.5.1 18.6.5.2 21.2.4.1",
        "9.3.4 21.5.4.1 21.5.4.2",
        "23.3.4.1 23.3.4.2",
        "3.14.7"
    );

    public static readonly Subject JointBars = new(
        "18.8.2.2 18.8.2.3 18.8.2.4 18.8.5",
        "21.7.2.2 21.7.2.3 21.7.5",
        "23.5.1.3 23.5.1.4 23.5.4",
        "3.14.6",
        aci2019: "18.8.2.2 18.8.2.3 18.8.5"
    );

    public static readonly Subject SpecialColumns = new(
        "18.6.1.2 18.7.3 18.8.2.1 18.8.3 18.8.4",
        "21.6.2 21.7.2.1 21.7.3 21.7.4",
        "23.4.2 23.5.2 23.5.3",
        "3.14.4 3.14.6"
    );
}
