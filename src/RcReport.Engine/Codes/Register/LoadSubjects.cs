namespace RcReport.Engine.Codes.Register;

/// <summary>
/// The clauses on loads and analysis (chapters 5 and 6).
/// Numbers are for 2019, 2013, 2002 and 1991, in that order. ACI 318M-19 has those of 2019 unless it is named.
/// </summary>
internal static class LoadSubjects
{
    public static readonly Subject Loads = new("5.2.1 5.2.3 5.3.4 5.3.5", "8.2.1 8.2.2", "10.2", "3.1.2");

    public static readonly Subject OtherLoads = new("5.3.6 5.3.7 5.3.8 5.3.9 5.3.10", "8.2.4", "10.2", "3.1.2");

    public static readonly Subject Combinations = new("5.3.1 5.3.2 5.3.3 9.4.1.1", "9.2.1", "11.2", "3.2.2");

    public static readonly Subject ElasticAnalysis = new(
        "6.2.2 6.3.1 6.6.2 9.4.1.2",
        "8.3.1 8.7 8.9",
        "10.3.1 10.6 10.7",
        "3.1.3 3.1.7"
    );

    public static readonly Subject LivePattern = new("6.4.2", "8.11.2", "10.9.2", "3.1.9");

    public static readonly Subject Coefficients = new("6.5.1 6.5.2 6.5.3 6.5.4", "8.3.3", "10.3.3", "3.1.3");

    public static readonly Subject MomentRedistribution = new("6.6.5", "8.4", "10.4", "3.1.4");

    public static readonly Subject FrameStiffness = new("6.6.3.1", "10.10.4.1", "12.11.1", "3.1.6");

    public static readonly Subject SecondOrder = new("6.2.5 6.6.4", "10.10.1 10.10.2", "12.10", "3.3.10");
}
