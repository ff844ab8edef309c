/**
 * A JUnit 5 extension for tests that draw: {@link org.d3d4j.junit.Direct3DTest} gives each test a headless device, and
 * {@link org.d3d4j.junit.Screen} checks its pixels.
 */
package org.d3d4j.junit;
