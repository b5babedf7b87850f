using System.Text;
using System.Text.Json;
using RcReport.Cli;
using RcReport.Documents;

namespace RcReport.Tests;

/// <summary>Short ways to calculate a beam and read its results.</summary>
internal static class SampleBeams
{
    public const string Sni2019 = "SNI 2847:2019";
    public const string Sni2013 = "SNI 2847:2013";
    public const string Sni2002 = "SNI 03-2847-2002";
    public const string Sni1991 = "SK SNI T-15-1991";
    public const string Aci19 = "ACI 318M-19";

    /// <summary>A project whose one beam, on line 6, has these keys. Unless it says otherwise, f'c is 25 MPa and fy is 400 MPa.</summary>
    public static string Yaml(string keys, string code = Sni2019, string list = "beams") =>
        $"format: 1\ncode: {code}\nlanguage: en\ndefaults: {{ concrete: 25, steel: 400 }}\n{list}:\n  - {{ id: B, {keys.ReplaceLineEndings(" ")} }}\n";

    public static Member Beam(string keys, string code = Sni2019) =>
        Project.Parse(Yaml(keys, code)).Calculate().Members[0];

    public static Member MemberIn(string list, string keys) =>
        Project.Parse(Yaml(keys, list: list)).Calculate().Members[0];

    public static StepResult Step(this Member member, string id) => Assert.Single(member.Steps, step => step.Id == id);

    public static double Value(this Member member, string id) => member.Step(id).Value;

    public static CheckResult Check(this Member member, string id) =>
        Assert.Single(member.Checks, check => check.Id == id);

    public static string[] Failures(this Member member) =>
        [.. member.Checks.Where(check => check.Status == Status.Fail).Select(check => check.Id)];

    public static string[] Skipped(this Member member) => [.. member.Result.NotChecked.Select(message => message.Key)];

    public static string[] Warned(this Member member) => [.. member.Result.Warnings.Select(message => message.Key)];

    /// <summary>The errors of a project, as a user sees them.</summary>
    public static string[] Errors(string yaml)
    {
        var refusal = Assert.Throws<ProjectException>(() => Project.Parse(yaml).Calculate());
        return [.. refusal.Errors.Select(error => Report.Describe(error, refusal.Language))];
    }

    public static JsonElement JsonOf(Calculation calculation, string language = "en")
    {
        using var stream = new MemoryStream();
        Report.WriteJson(calculation, stream, new() { Language = language });
        return JsonSerializer.Deserialize<JsonElement>(Encoding.UTF8.GetString(stream.ToArray()));
    }

    /// <summary>Runs the command line in this process.</summary>
    public static (int Status, string Output, string Error) Run(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var status = CommandLine.Run(arguments, new(output, error));
        return (status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public static void Near(double expected, double actual, double share = 1e-3, string? what = null) =>
        Assert.True(
            Math.Abs(actual - expected) <= (share * Math.Abs(expected)) + 1e-6,
            $"{what}: expected {expected}, but got {actual}."
        );
}
