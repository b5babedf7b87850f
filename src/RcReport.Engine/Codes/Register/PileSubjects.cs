namespace RcReport.Engine.Codes.Register;

/// <summary>The clauses on pile caps and their piles.</summary>
internal static class PileSubjects
{
    public static readonly Subject PileLoads = new("13.2.6.1 13.4.1.1", "15.2.1 15.2.2", "17.2.1 17.2.2", "");

    public static readonly Subject PileLateral = Subject.Of("SNI 8460:2017", "9.7.3");

    public static readonly Subject PileSettlement = Subject.Of("SNI 8460:2017", "9.2");

    public static readonly Subject CapDepth = new("13.4.2.1", "15.7", "17.7", "", aci2019: "13.4.6.1");

    public static readonly Subject CapReactions = new(
        "13.4.2.2 13.4.2.5",
        "15.2.3 15.5.4",
        "17.2.3 17.5.4",
        "",
        aci2019: "13.4.6.2 13.4.6.5"
    );

    public static readonly Subject CapShear = new("13.4.2.3", "15.5.3", "17.5.3", "", aci2019: "13.4.6.3");

    public static readonly Subject CapStruts = new("13.4.2.4", "", "", "", aci2019: "13.4.6.4");

    public static readonly Subject PileShafts = new("13.4.3", "", "", "", aci2019: "13.4.2 13.4.3 13.4.4 13.4.5");

    public static readonly Subject PileTension = new(
        "18.13.4.1 18.13.4.2",
        "21.12.4.1 21.12.4.2",
        "23.8.4.1 23.8.4.2",
        "",
        aci2019: "18.13.6.1 18.13.6.2"
    );

    public static readonly Subject PileConfinement = new("18.13.4.3", "21.12.4.4", "23.8.4.4", "", aci2019: "18.13.5");
}
