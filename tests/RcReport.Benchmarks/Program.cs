using System.Globalization;
using System.Runtime.InteropServices;
using RcReport.Benchmarks;

if (args is ["baseline", var formulas, var path])
{
    Baseline.Run(int.Parse(formulas, CultureInfo.InvariantCulture), path);
    return;
}

if (args is ["hopeless"])
{
    HopelessBeams.Print();
    return;
}

using var tool = new Tool();
Console.WriteLine($"{Environment.ProcessorCount} processors, {RuntimeInformation.RuntimeIdentifier}");
void Print(string job, Timing run, FormattableString? note = null)
{
    var verdict = run.SomeFail ? " (not all pass)" : "";
    Console.WriteLine($"{job, -44} {run.Seconds, 6:F2} s {run.Megabytes, 5:F0} MB  {note}{verdict}");
}

var imported = tool.Build("projects/gedung/gedung.yaml");
Print("build: projects/gedung", imported, $"{tool.Pages} pages");
var shopHouse = tool.Build("projects/ruko.yaml");
Print(
    "build: projects/ruko.yaml",
    shopHouse,
    $"{tool.Pages} pages, {shopHouse.Seconds / imported.Seconds:F1} times as long"
);
if (args is ["buildings"])
{
    return;
}

const int BaselinePages = 1000;
var (cold, steady) = (tool.Baseline(200, runs: 9), tool.Baseline(BaselinePages * Baseline.FormulasPerPage, runs: 3));
var pageTime = (steady.Seconds - cold.Seconds) / (BaselinePages - (200.0 / Baseline.FormulasPerPage));
Print("baseline: 200 formulas", cold);
Print($"baseline: {BaselinePages} pages", steady, $"{1 / pageTime:F0} pages a second, its start left out");

var one = tool.Measure("build", Jobs.OneBeam, runs: 9);
Print("build: one beam", one, $"{one.Seconds / cold.Seconds:F2} times the baseline");
var few = tool.Measure("build", Jobs.Beams(200));
Print(
    "build: 200 beams",
    few,
    $"{tool.Pages} pages, {tool.Pages / few.Seconds * pageTime:F2} times the baseline's rate"
);
var many = tool.Measure("build", Jobs.Beams(2000), runs: 1);
Print("build: 2,000 beams", many, $"{tool.Pages} pages, {many.Seconds / few.Seconds:F1} times as long as 200");

var (thousand, checks, most) = (
    tool.Measure("check", Jobs.Beams(1000)),
    tool.Measure("check", Jobs.Beams(5000)),
    tool.Measure("check", Jobs.Beams(10_000), runs: 1)
);
Print("check: 1,000 beams", thousand);
Print("check: 5,000 beams", checks, $"a beam in {checks.Seconds / 5000 / pageTime:F2} of the baseline's page");
Print("check: 10,000 beams", most, $"{most.Seconds / thousand.Seconds:F1} times as long as 1,000");

var checkedColumns = tool.Measure("check", Jobs.Columns(500, areGiven: true));
var designedColumns = tool.Measure("check", Jobs.Columns(500, areGiven: false));
Print("check: 500 columns, given", checkedColumns, $"{checkedColumns.Seconds / thousand.Seconds:F2} times 1,000 beams");
Print(
    "check: 500 columns, designed",
    designedColumns,
    $"{designedColumns.Seconds / thousand.Seconds:F2} times 1,000 beams"
);

HopelessBeams.Print();

File.WriteAllLines(tool.PathOf("forces.csv"), Jobs.ForceRows.Select(row => string.Join(';', row)));
RcReport.Tests.Imports.Workbook.Write(tool.PathOf("forces.xlsx"), ("Beams", Jobs.ForceRows));
var text = tool.Measure("check", Jobs.Import("forces.csv"));
var workbook = tool.Measure("check", Jobs.Import("forces.xlsx"));
Print("check: 500,000 rows of CSV", text);
Print("check: 500,000 rows of xlsx", workbook, $"{workbook.Seconds / text.Seconds:F1} times as long");
Print("check: waffle, 40 by 40 cells", tool.Measure("check", Jobs.Waffle));
Print("check: frame, 8 by 8 bays, 10 storeys", tool.Measure("check", Jobs.Frame));
Print(
    "exercise: 40 sheets with keys",
    tool.Measure("exercise", File.ReadAllText("projects/course/10-lendutan.yaml"), runs: 3, "--count", "40")
);
if (LivePage.Chromium is { } chromium)
{
    Print(
        "serve: an edit to a simple beam",
        await tool.Edit(Jobs.OneBeam, chromium),
        $"from the key to the painted sheet"
    );
    Print("serve: an edit to a three-span beam", await tool.Edit(Jobs.Beams(1), chromium));
}
else
{
    Console.WriteLine("serve: not timed, since chromium is not on the path");
}
