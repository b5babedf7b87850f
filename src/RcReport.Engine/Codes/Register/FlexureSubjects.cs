namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on bending, deflection and cracking (9.2 to 9.7.2, 9.9, 22.2, 22.3 and chapter 24).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class FlexureSubjects
{
    public static readonly Subject LateralSupport = new("9.2.3.1", "10.4.1", "12.4.1", "3.3.4");

    public static readonly Subject MonolithicFlange = new("9.2.4.1", "8.12.1", "10.10.1", "");

    public static readonly Subject FlangeWidth = new("6.3.2.1 9.2.4.2", "8.12.2 8.12.3", "10.10.2 10.10.3", "3.1.10");

    public static readonly Subject IsolatedFlange = new("6.3.2.2", "8.12.4", "10.10.4", "3.1.10");

    public static readonly Subject BarsAcrossFlange = new("9.2.4.3", "8.12.5", "10.10.5", "3.1.10");

    public static readonly Subject FlexuralStrength = new(
        "9.4.2.1 9.5.1.1 9.5.1.2 9.5.2.1 21.2.2 22.2.1 22.2.2 22.2.3 22.3.1.1",
        "9.3.1 9.3.2.1 9.3.2.2 10.2 10.3.1 10.3.3 10.3.4",
        "11.3.1 11.3.2.1 12.2 12.3.1",
        "3.2.3 3.3.2"
    );

    public static readonly Subject AxialCompression = new("9.5.2.2", "10.3.6 10.3.7", "12.3.5 12.3.6", "");

    public static readonly Subject AxialTension = new(
        "22.4.3 22.5.7.1",
        "11.2.1.3 11.2.2.3",
        "13.3.1.3 13.3.2.3",
        "",
        aci2019: "22.4.3"
    );

    public static readonly Subject Ductility = new("9.3.3.1", "10.3.5", "12.3.3", "3.3.3");

    public static readonly Subject MinimumSteel = new(
        "9.6.1.1 9.6.1.2 9.6.1.3",
        "10.5.1 10.5.2 10.5.3",
        "12.5.1 12.5.2 12.5.3",
        "3.3.5"
    );

    public static readonly Subject MinimumDepth = new(
        "9.3.1.1 9.3.1.1.1 9.3.1.1.2",
        "9.5.2.1 T9.5(a)",
        "11.5.2.1 T8",
        "3.2.5"
    );

    public static readonly Subject DeflectionLimits = new(
        "9.3.2.1 19.2.2.1 19.2.3.1 24.2.2 24.2.3 24.2.4",
        "8.5.1 9.5.2.2 9.5.2.3 9.5.2.4 9.5.2.5 9.5.2.6 T9.5(b)",
        "10.5.1 11.5.2.2 11.5.2.3 11.5.2.4 11.5.2.5 11.5.2.6 T9",
        "3.1.5 3.2.5"
    );

    public static readonly Subject CrackSpacing = new(
        "9.7.2.2 24.3.1 24.3.2 24.3.3",
        "10.6.3 10.6.4",
        "12.6.3 12.6.4",
        "3.3.6"
    );

    public static readonly Subject TensionFlange = new("24.3.4", "10.6.6", "12.6.6", "3.3.6");

    public static readonly Subject SkinBars = new("9.7.2.3", "10.6.7", "12.6.7", "3.3.6");

    public static readonly Subject DeepBeamLimit = new("9.9.1.1", "10.7.1 11.7.1", "12.7.1 13.8.1", "3.3.7");

    public static readonly Subject DeepBeamDesign = new(
        "9.9.1.2 9.9.1.3 9.9.2.1 9.9.3.1 9.9.3.2 9.9.4.1 9.9.4.2 9.9.4.3 9.9.4.4 9.9.4.5 9.9.4.6",
        "10.7.2 10.7.3 11.7.2 11.7.3 11.7.4 12.11.4 12.12.4",
        "12.7.2 12.7.3 13.8.2",
        "3.4.8"
    );

    public static readonly Subject StrutsAndTies = new(
        "23.2.7 23.3.1 23.4.3 23.7.2 23.8.3 23.9.2",
        "9.3.2.6 A.2.5 A.2.6 A.3.2 A.4.1 A.4.3.2 A.5.2",
        "",
        "",
        aci2019: "23.2.7 23.3.1 23.4.3 23.5.1 23.7.2 23.8.3 23.9.2"
    );

    /// <summary>For the editions that have no rules of their own on struts and ties.</summary>
    public static readonly Subject BorrowedStruts = Subject.Of("SNI 2847:2019", "23.2.7 23.4.3 23.7.2 23.8.3 23.9.2");

    public static readonly Subject Corbels = new("16.5", "11.8", "13.9", "3.4.9");
}
