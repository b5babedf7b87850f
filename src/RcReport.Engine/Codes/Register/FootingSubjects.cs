namespace RcReport.Engine.Codes.Register;

/// <summary>The clauses on footings.</summary>
internal static class FootingSubjects
{
    public static readonly Subject FootingRulesUnknown = new("", "", "", "3.8");

    public static readonly Subject FootingCombinations = new("5.3.1 5.3.2 5.3.3", "9.2.1", "11.2", "");

    public static readonly Subject FootingConcrete = new("13.2.1.1 19.2.1.1", "5.1.1", "7.1.1", "");

    public static readonly Subject FootingSteel = new("13.2.1.2 20.2.2.4", "9.4", "11.4", "");

    public static readonly Subject FootingCover = new("20.6.1.3.1", "7.7.1", "9.7.1", "", aci2019: "20.5.1.3.1");

    public static readonly Subject FootingArea = new("13.2.6.1 13.3.1.1", "15.2.1 15.2.2", "17.2.1 17.2.2", "");

    public static readonly Subject FootingSliding = Subject.Of("SNI 8460:2017", "9.3.3");

    public static readonly Subject FootingUplift = Subject.Of("SNI 8460:2017", "9.3.4");

    public static readonly Subject FootingSettlement = Subject.Of("SNI 8460:2017", "9.2");

    public static readonly Subject FootingDepth = new("13.3.1.2", "15.7", "17.7", "");

    public static readonly Subject FootingFlexure = new(
        "13.2.7.1 13.3.3.1 13.3.3.2",
        "15.4.1 15.4.2 15.4.3",
        "17.4.1 17.4.2 17.4.3",
        ""
    );

    public static readonly Subject FootingBand = new("13.3.3.3", "15.4.4", "17.4.4", "");

    public static readonly Subject FootingLeastSteel = new(
        "8.6.1.1",
        "10.5.4",
        "12.5.4",
        "",
        aci2019: "8.6.1.1 8.6.1.2"
    );

    public static readonly Subject FootingTopSteel = new("9.6.1.3", "10.5.3", "12.5.3", "");

    public static readonly Subject FootingSpacing = new("8.7.2.2 25.2.1", "7.6.1 13.3.2", "9.6.1 15.3.2", "");

    public static readonly Subject FootingShear = new("13.2.7.2 22.5.5.1", "11.2.1.1 15.5.2", "13.3.1.1 17.5.2", "");

    public static readonly Subject FootingPunching = new(
        "8.4.4.2 22.6.4.1 22.6.5.2 22.6.5.3",
        "11.11.1.2 11.11.2.1 11.11.7",
        "13.12.1.2 13.12.2.1 13.12.6",
        ""
    );

    public static readonly Subject FootingTransfer = new("8.4.2.3", "13.5.3", "15.5.3", "", aci2019: "8.4.2.2");

    public static readonly Subject FootingDevelopment = new("13.2.8", "15.6", "17.6", "");

    public static readonly Subject FootingStraightBars = new("25.4.2", "12.2", "14.2", "");

    public static readonly Subject FootingHooks = new("25.3.1 25.4.3.1", "7.1 7.2.1 12.5", "9.1 9.2 14.5", "");

    public static readonly Subject FootingColumnBearing = new(
        "13.2.2.1 16.3.1.1 16.3.1.2 22.8.3.2",
        "10.14.1 15.8.1",
        "12.17.1 17.8.1",
        ""
    );

    public static readonly Subject FootingDowels = new("16.3.4.1 16.3.5.1", "15.8.2.1", "17.8.2.1", "");

    public static readonly Subject FootingFriction = new("16.3.3.5", "15.8.1.4", "17.8.1.4", "");

    public static readonly Subject FootingOtherShapes = new(
        "13.2.4 13.2.5 13.3.2 13.3.4",
        "15.9 15.10",
        "17.9 17.10",
        ""
    );

    public static readonly Subject FootingSeismicDowels = new(
        "18.13.2.1 18.13.2.2",
        "21.12.2.1 21.12.2.2",
        "23.8.2.1 23.8.2.2",
        "",
        aci2019: "18.13.2.2 18.13.2.3"
    );

    public static readonly Subject FootingEdgeHoops = new(
        "18.13.2.3",
        "21.12.2.3",
        "23.8.2.3",
        "",
        aci2019: "18.13.2.4"
    );

    public static readonly Subject FootingSeismicTop = new(
        "18.13.2.4",
        "21.12.2.4",
        "23.8.2.4",
        "",
        aci2019: "18.13.2.5"
    );

    public static readonly Subject FootingTies = new("18.13.3", "21.12.3", "23.8.3", "", aci2019: "18.13.3 18.13.4");
}
