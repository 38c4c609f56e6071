<?php
// The rest of a Laravel project, around the files that the manual prints.
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Bootstrap;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

require 'Illuminate/autoload.php';

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\View\Middleware\ShareErrorsFromSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
    ]];
}

foreach (['bootstrap/cache', 'config', 'storage'] as $folder) {
    is_dir($folder) || mkdir($folder, recursive: true);
}
file_put_contents('config/app.php', '<?php return [];');

$app = new Application(__DIR__);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
$app->afterBootstrapping(Bootstrap\LoadConfiguration::class, fn () => config([
    'app' => [
        'key' => str_repeat('k', 32),
        'cipher' => 'AES-256-CBC',
        'locale' => 'en',
        'fallback_locale' => 'en',
        'providers' => array_map(fn ($name) => "Illuminate\\{$name}ServiceProvider", [
            'Auth\Auth', 'Cache\Cache', 'Cookie\Cookie', 'Encryption\Encryption', 'Filesystem\Filesystem',
            'Foundation\Providers\Foundation', 'Session\Session', 'Translation\Translation', 'Validation\Validation',
            'View\View',
        ]),
    ],
    'logging' => ['default' => 'errorlog', 'channels' => ['errorlog' => ['driver' => 'errorlog']]],
    'session' => [
        'driver' => 'file', 'files' => storage_path(), 'cookie' => 'session', 'lifetime' => 120, 'lottery' => [0, 1],
        'path' => '/', 'domain' => null, 'secure' => false, 'expire_on_close' => false,
    ],
    'view' => ['paths' => [resource_path('views')], 'compiled' => storage_path()],
]));

$app->booted(function () {
    app('translator')->addLines(['validation.integer' => 'The :attribute must be an integer.'], 'en');
    Route::middleware('web')->group(function () {
        require 'routes/web.php';
        Route::get('/signup', fn () => view('signup'));
        Route::get('/validate', fn (Request $request) => $request->validate(['age' => 'required']));
        Route::get('/boom', fn () => throw new Exception('On purpose'));
    });
});

$kernel = $app->make(Kernel::class);
$kernel->handle(Request::capture())->send();
