namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on shear, torsion and stirrups (9.4 to 9.7.6, 22.5, 22.7 and 25.7).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class ShearSubjects
{
    public static readonly Subject CriticalSection = new("9.4.3.1 9.4.3.2", "11.1.3", "13.1.3.1", "3.4.1");

    public static readonly Subject ShearStrength = new(
        "9.5.3.1 21.2.1 22.5.1.1 22.5.1.7 22.5.3.1 22.5.3.2 22.5.3.3 22.5.5.1 22.5.10.1 22.5.10.5.3",
        "9.3.2.3 11.1.1 11.1.2 11.2.1.1 11.2.2.1 11.4.2 11.4.7.1 11.4.7.2",
        "11.3.2.3 13.1.1 13.1.2 13.3.1.1 13.3.2.1 13.5.2 13.5.6.1 13.5.6.2",
        "3.4.1 3.4.3 3.4.5",
        aci2019: "9.5.3.1 21.2.1 22.5.1.1 22.5.1.7 22.5.3.1 22.5.3.2 22.5.3.3 22.5.5.1 22.5.8.1 22.5.8.5.3"
    );

    public static readonly Subject ShearSection = new("22.5.1.2", "11.4.7.9", "13.5.6", "3.4.5");

    public static readonly Subject RestraintTension = new("22.5.1.8", "11.1.1.2", "", "");

    public static readonly Subject BiaxialShear = new("", "", "", "", aci2019: "22.5.1.10 22.5.1.11");

    public static readonly Subject StirrupsNeeded = new("9.6.3.1", "11.4.6.1", "13.5.5.1", "3.4.5");

    public static readonly Subject MinimumStirrups = new(
        "9.6.3.3",
        "11.4.6.3",
        "13.5.5.3",
        "3.4.5",
        aci2019: "9.6.3.4"
    );

    public static readonly Subject StirrupSpacing = new(
        "9.7.6.1.1 9.7.6.2.1 9.7.6.2.2",
        "11.4.1 11.4.5.1 11.4.5.3",
        "13.5.1 13.5.4.1 13.5.4.3",
        "3.4.5"
    );

    public static readonly Subject StirrupAnchorage = new(
        "9.7.6.1.2 25.3.2 25.7.1.1 25.7.1.2 25.7.1.3",
        "7.1.3 11.4.4 12.13.1 12.13.2 12.13.3",
        "13.5.3 14.13.1 14.13.2 14.13.3",
        "3.5.13"
    );

    public static readonly Subject CompressionTies = new(
        "9.7.6.4.1 9.7.6.4.2 9.7.6.4.3 9.7.6.4.4",
        "7.10.5 7.11.1",
        "9.10.5 9.11",
        "3.16.10 3.16.11"
    );

    public static readonly Subject TorsionThreshold = new(
        "9.2.4.4 9.4.4.2 9.5.4.1 22.7.1.1 22.7.2.1 22.7.4.1",
        "11.5.1",
        "13.6.1",
        "3.4.6"
    );

    public static readonly Subject CompatibilityTorsion = new(
        "9.4.4.4 22.7.3.2 22.7.5.1",
        "11.5.2.2",
        "13.6.2.2",
        "3.4.6"
    );

    public static readonly Subject ShedTorsion = new("22.7.3.3", "11.5.2.2", "13.6.2.2", "");

    public static readonly Subject TorsionStrength = new(
        "9.5.4.2 9.5.4.3 9.5.4.5 22.7.2.2 22.7.3.1 22.7.6.1",
        "11.5.2.1 11.5.3.4 11.5.3.5 11.5.3.6 11.5.3.7 11.5.3.8 11.5.3.9",
        "13.6.2.1 13.6.3.4 13.6.3.5 13.6.3.6 13.6.3.7 13.6.3.8 13.6.3.9",
        "3.4.6"
    );

    public static readonly Subject TorsionSection = new("22.7.7.1", "11.5.3.1", "13.6.3.1", "3.4.6");

    public static readonly Subject HollowTorsion = new(
        "9.7.6.3.4 22.7.7.2",
        "11.5.3.2 11.5.3.3 11.5.4.4",
        "13.6.3.2 13.6.3.3 13.6.4.4",
        ""
    );

    public static readonly Subject MinimumTorsionSteel = new(
        "9.6.4.1 9.6.4.2 9.6.4.3",
        "11.5.5.1 11.5.5.2 11.5.5.3",
        "13.6.5.1 13.6.5.2 13.6.5.3",
        "3.4.6"
    );

    public static readonly Subject TorsionStirrups = new(
        "9.7.6.3.1 9.7.6.3.3 25.7.1.6",
        "11.5.4.1 11.5.4.2 11.5.6.1",
        "13.6.4.1 13.6.4.2 13.6.6.1",
        "3.4.6"
    );

    public static readonly Subject TorsionBars = new("9.7.5.1 9.7.5.2", "11.5.6.2", "13.6.6.2", "3.4.6");

    public static readonly Subject TorsionExtent = new("9.7.5.3 9.7.6.3.2", "11.5.6.3", "13.6.6.3", "3.4.6");

    public static readonly Subject TorsionAnchorage = new("9.7.5.4", "11.5.4.3", "13.6.4.3", "");
}
