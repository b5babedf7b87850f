using System.Text.RegularExpressions;

namespace RcReport.Tests;

/// <summary>Holds the direction of dependencies that docs/architecture.md describes.</summary>
public partial class ArchitectureTests
{
    [Theory]
    [InlineData(
        "Engine",
        "Units Numerics < Steps Model Codes < Sections Space < Basis Analysis < Checks Detailing < Design < Input Imports Floors Frames Laboratory Studies Teaching Results"
    )]
    [InlineData(
        "Documents",
        "Blocks < Words Tags < Mathematics < Layout < Figures Pdf Json Schema < Sheets < Templates < Docx Dxf Html Xlsx Proof"
    )]
    public void A_folder_uses_no_folder_above_it(string project, string layers)
    {
        var rank = layers
            .Split(" < ")
            .SelectMany((layer, i) => layer.Split(' ').Select(folder => (folder, i)))
            .ToDictionary();
        var upward =
            from file in Repository.Files($"src/RcReport.{project}", "*.cs")
            let path = file.Split('/')
            where path.Length > 3
            from used in Regex.Matches(
                Code(file),
                $@"(?:\b{project}\.|(?<![\w.""]))({string.Join('|', rank.Keys)})(?:(?<={project}\.\w+);|\.([A-Z]\w+))"
            )
            where
                !used.Groups[2].Success
                || File.Exists(Repository.PathOf($"src/RcReport.{project}/{used.Groups[1]}/{used.Groups[2]}.cs"))
            where rank[used.Groups[1].Value] > rank[path[2]]
            select $"{file} uses {used.Groups[1]}";

        Assert.Empty(upward.Distinct());
    }

    [Theory]
    [InlineData("PdfSharp", "Documents/Pdf/")]
    [InlineData("RaTeX", "Documents/Mathematics/MathSetter.cs")]
    [InlineData("UglyToad", "Documents/Proof/Reading/")]
    [InlineData("Scriban", "Documents/(Templates/|TemplateSet.cs|WarmUp.cs)")]
    [InlineData("Microsoft.AspNetCore", "Cli/Serve/Server.cs")]
    [InlineData("Console", "Cli/Program.cs")]
    [InlineData("Engine.(Design|Checks|Codes.(Sni|Aci)[0-9]+)", "Engine/")]
    public void A_library_or_a_layer_stays_where_it_belongs(string name, string place) =>
        Assert.All(Repository.Files("src", "*.cs").Where(file => Regex.IsMatch(Code(file), $@"\b{name}[.;]")), file =>
            Assert.Matches($"^src/RcReport.{place}", file)
        );

    [Fact]
    public void The_engine_knows_neither_documents_nor_commands() =>
        Assert.DoesNotContain(typeof(Project).Assembly.GetReferencedAssemblies(), used =>
            used.Name!.StartsWith("rcreport", StringComparison.OrdinalIgnoreCase)
        );

    [Fact]
    public void No_check_asks_which_edition_it_has() =>
        Assert.DoesNotContain(Repository.Files("src", "*.cs"), file =>
            !file.Contains("/Codes/", StringComparison.Ordinal) && Edition().IsMatch(Code(file))
        );

    private static string Code(string file) => Comment().Replace(File.ReadAllText(Repository.PathOf(file)), "");

    [GeneratedRegex(@"\b(Sni|Aci)[0-9]{4}\b")]
    private static partial Regex Edition();

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();
}
