// The rest of an ASP.NET Core project, around the files that the manual prints.
using System.ComponentModel.DataAnnotations;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
builder.Services.AddControllers();
builder.Services.AddAuthentication().AddCookie(options => options.Cookie.Name = "sessionid");
builder.Services.AddDataProtection().PersistKeysToFileSystem(new DirectoryInfo("keys"));

var app = builder.Build();
app.MapRazorPages();
app.MapControllers();
app.MapGet("/boom/", string () => throw new InvalidOperationException());
app.MapGet("/minimal", () => Results.BadRequest("No"));
app.Run();

[ApiController]
public class AgesController : ControllerBase
{
    [HttpPost("/api/age")]
    public IActionResult Check([FromForm, Required] string age) => BadRequest($"Cannot read \"{age}\"");

    [Authorize, HttpGet("/api/private")]
    public string Private() => "Secret";
}

[Authorize]
public class NotesModel : PageModel
{
    public IActionResult OnPost(string note) => Content($"Saved {note.Length} letters");
}

public class LoginModel : PageModel
{
    public async Task<IActionResult> OnPost(string username, string returnUrl = "/notes/")
    {
        var identity = new ClaimsIdentity([new Claim(ClaimTypes.Name, username)], "Cookies");
        await HttpContext.SignInAsync(new ClaimsPrincipal(identity));
        return LocalRedirect(returnUrl);
    }
}
