using Microsoft.Playwright;

namespace RcReport.Benchmarks;

/// <summary>Edits a beam in a browser.</summary>
internal static class LivePage
{
    // A timer set in an animation frame runs once that frame is painted.
    private const string Stopwatch = """
        () => { window.painted = new Promise(resolve => addEventListener("input", ({ timeStamp }) =>
          new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          }).observe(document.getElementById("sheet"), { childList: true, subtree: true }), { once: true, capture: true })); }
        """;

    public static string? Chromium =>
        Environment
            .GetEnvironmentVariable("PATH")
            ?.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);

    /// <summary>Seconds from each edit to the painted sheet.</summary>
    public static async Task<List<double>> TimeEdits(string chromium, string address)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 640 },
            }
        );
        await page.GotoAsync(address);
        await page.Locator("#sheet h1").WaitForAsync();
        List<double> times = [];
        for (var height = 605; height <= 700; height += 5)
        {
            await Task.Delay(500);
            await page.EvaluateAsync(Stopwatch);
            await page.GetByLabel("Height (mm)").FillAsync($"{height}");
            times.Add(await page.EvaluateAsync<double>("painted") / 1000);
        }

        return times;
    }
}
