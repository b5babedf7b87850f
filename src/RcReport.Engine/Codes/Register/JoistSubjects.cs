namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on ribbed floors and their toppings (8.8, 9.8 and 24.4).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class JoistSubjects
{
    public static readonly Subject OneWayJoists = new(
        "9.8.1.1 9.8.1.2 9.8.1.3 9.8.1.4 9.8.1.5 9.8.1.8",
        "8.13.1 8.13.2 8.13.3 8.13.4 8.13.8",
        "10.11",
        "3.1.11"
    );

    public static readonly Subject OneWayJoistBar = new("9.8.1.6", "7.13.2.1", "9.13.2.1", "");

    public static readonly Subject OneWayTopping = new("9.8.1.7 9.8.2.1 9.8.3.1", "8.13.5 8.13.6", "10.11", "3.1.11");

    public static readonly Subject TwoWayJoists = new(
        "8.8.1.1 8.8.1.2 8.8.1.3 8.8.1.4 8.8.1.5 8.8.1.8",
        "8.13.1 8.13.2 8.13.3 8.13.4 8.13.8",
        "10.11",
        "3.1.11"
    );

    public static readonly Subject TwoWayJoistBar = new("8.8.1.6", "7.13.2.1", "9.13.2.1", "");

    public static readonly Subject TwoWayTopping = new("8.8.1.7 8.8.2.1 8.8.3.1", "8.13.5 8.13.6", "10.11", "3.1.11");

    public static readonly Subject Shrinkage = new(
        "24.4.3.1 24.4.3.2 24.4.3.3",
        "7.12.2.1 7.12.2.2",
        "9.12.2",
        "3.16.12"
    );

    public static readonly Subject ShrinkageAnchorage = new("24.4.3.4", "7.12.2.3", "", "");
}
