export { Fragment, h, hydrate, render } from 'preact';
export { Suspense } from 'preact/compat';
export { useEffect, useState } from 'preact/hooks';
